import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
var package_default={name:"db-matrix",version:"1.0.0",repository:"github:org/db-matrix"};var VERSION=package_default.version,REPOSITORY=package_default.repository.replace("github:",""),MAJOR_TAG=`v${VERSION.split(".")[0]}`;export{VERSION,REPOSITORY,MAJOR_TAG};
