import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{LoginRefused}from"./chunk-4J37U52Y.js";import{JVM_HELPER}from"./chunk-X7YBVLS2.js";import{findJava}from"./chunk-MQRHPAJI.js";import"./chunk-ITBEO4ST.js";import"./chunk-F4KHWQMT.js";
import{Failure}from"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";import{spawn}from"node:child_process";import path from"node:path";import{createInterface}from"node:readline";var MARK="#db-matrix";function jdbcClient({classpath,directory,env,probe=""}){let java=findJava(env);if(!java)throw new Failure("Java is needed to log in to this database, and none is on the PATH.",{remedy:"\
Install a JDK; in a workflow, run actions/setup-java before this step."});let args=["-XX:TieredStopAtLevel=1","-cp",[JVM_HELPER,...classpath].join(path.delimiter),"dbmatrix.Bridge"],child=spawn(java,args,
{cwd:directory,env,windowsHide:!0}),complaints="",complain=text=>{complaints=`${complaints}${text}`.slice(-2e3)};child.on("error",complain).stderr.on("data",complain),child.stdin.on("error",()=>{});let lines=createInterface(
{input:child.stdout})[Symbol.asyncIterator]();async function ask(...fields){child.stdin.write(`${fields.map(field=>Buffer.from(field).toString("base64")).join(" ")}
`);for(let line=await lines.next();!line.done;line=await lines.next()){let[mark,status,...encoded]=line.value.split(" ");if(mark!==MARK)continue;let[first="",...rest]=encoded.map(field=>Buffer.from(field,
"base64").toString());if(status==="ok")return[first,...rest];throw status==="fatal"?new Failure(first,{remedy:"Check the profile's driver, driver class and URL, and the Java version."}):rest[0]?.startsWith(
"28")?new LoginRefused(first):new Error(first)}throw new Failure(`The JDBC helper has stopped. ${complaints.replace(/^Picked up .*/gm,"").trim()}`,{remedy:'Check that "java" runs.'})}return{dispose:()=>child.
kill(),async open({jdbcUrl,username,password,driverClass}){let[version=""]=await ask("open",jdbcUrl,username,password,driverClass,probe);return{version,async query(sql){let[width,...cells]=await ask("\
query",sql),columns=Number(width)||1;return Array.from({length:cells.length/columns},(_,row)=>cells.slice(row*columns,(row+1)*columns))},dropTables:async()=>{await ask("drop")},close:async()=>{await ask(
"close")}}}}}export{jdbcClient};
