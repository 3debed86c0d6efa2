import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{didYouMean}from"./chunk-AIHBCV66.js";var OUTPUT_VARIABLES={profile:"DB_PROFILE",engine:"DB_ENGINE","jdbc-url":"DB_JDBC_URL",url:"DATABASE_URL","engine-url":"DB_ENGINE_URL","go-dsn":"DB_GO_DSN","ado-net":"DB_ADO_NET",host:"DB_HOST",port:"\
DB_PORT",database:"DB_NAME",username:"DB_USERNAME",password:"DB_PASSWORD","driver-class":"DB_DRIVER_CLASS",classpath:"DB_CLASSPATH","properties-file":"DB_PROPERTIES_FILE","resources-dir":"DB_RESOURCES\
_DIR","container-id":void 0,"cache-hit":void 0},OUTPUT_REFERENCE=/\$\{db\.([\w-]+)\}/g;function isOutput(name){return Object.hasOwn(OUTPUT_VARIABLES,name)}function variablesOf(outputs){return Object.fromEntries(
Object.entries(OUTPUT_VARIABLES).flatMap(([name,variable])=>variable?[[variable,outputs[name]]]:[]))}function expandOutputs(texts,outputs){let expand=text=>text.replace(OUTPUT_REFERENCE,(token,name)=>isOutput(
name)?outputs[name]:token);return Object.fromEntries(Object.entries(texts).map(([key,text])=>[key,expand(text)]))}function unknownOutput(text){let name=[...text.matchAll(OUTPUT_REFERENCE)].map(match=>match[1]??
"").find(found=>!isOutput(found)),known=Object.keys(OUTPUT_VARIABLES);if(name!==void 0)return{severity:"error",message:`\${db.${name}} names no output of set-up.`,remedy:didYouMean(name,known)??`The o\
utputs are ${known.join(", ")}.`}}export{OUTPUT_VARIABLES,OUTPUT_REFERENCE,isOutput,variablesOf,expandOutputs,unknownOutput};
