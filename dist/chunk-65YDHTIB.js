import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
var ENV_REFERENCE=/(\$?)\$\{env\.(\w+)(?::-([^}]{0,4096}))?\}/g;function unsetProblem(name,where){return{severity:"error",message:`The environment variable ${name} is not set.`,remedy:'Set it (the reu\
sable workflow takes it in its "env" secret), or give it a default in the profile.',...where}}function expandEnv(text,env,profile,where){return text.replace(ENV_REFERENCE,(reference,escaped,name,fallback)=>{
if(escaped)return reference.slice(1);let value=Object.hasOwn(env,name)?env[name]:void 0;value&&profile.secrets.push(value);let result=value||(fallback??value);return result===void 0&&profile.unset.push(
unsetProblem(name,where())),result??reference})}export{ENV_REFERENCE,unsetProblem,expandEnv};
