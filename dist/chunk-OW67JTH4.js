import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{problemsOf}from"./chunk-KOB54DT3.js";function newProfile(name,origin,directory,ownPaths){return{name,baseName:name,origin,directory,ownPaths,shadows:[],problems:[],unset:[],secrets:[],properties:{},jars:[],repositories:[],env:{},init:[],
container:{env:{},args:[],options:[]},hooks:{},allowFailure:!1}}async function collecting(problems,where,step){try{await step()}catch(error){for(let problem of problemsOf(error))problems.push(problem.
file?problem:{...problem,...where})}}function errorsIn(problems){return problems.filter(({severity})=>severity==="error")}function distinct(problems){return[...new Map(problems.map(problem=>[JSON.stringify(
[problem.file,problem.line,problem.message]),problem])).values()]}export{newProfile,collecting,errorsIn,distinct};
