import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{fileURLToPath}from"node:url";function distFile(name){return fileURLToPath(new URL(`../dist/${name}`,import.meta.url))}var JVM_HELPER=distFile("db-matrix.jar");export{distFile,JVM_HELPER};
