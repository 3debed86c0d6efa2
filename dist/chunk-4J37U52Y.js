import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
var LoginRefused=class extends Error{},CONNECT_TIMEOUT=1e4;export{LoginRefused,CONNECT_TIMEOUT};
