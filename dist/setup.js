import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{setUp}from"./chunk-II7ZD47T.js";import"./chunk-7E7MZBAQ.js";import{loadProfile}from"./chunk-LYUR7KSE.js";import"./chunk-IDG6KYB4.js";import"./chunk-3VXSSLRR.js";import{
exportedBy}from"./chunk-KE5GZJ7H.js";import"./chunk-YNISUJLS.js";import{repeatFlags}from"./chunk-WABYJIWN.js";import"./chunk-RISOSEMC.js";import"./chunk-BHDYUN4P.js";import{
exportVariables,runAction,secretVariables,setOutputs}from"./chunk-6OICFENM.js";import{saveState}from"./chunk-WF3QKTR6.js";import"./chunk-JDQMH2LS.js";import"./chunk-2JGSRSEA.js";
import"./chunk-ZZTJ6V42.js";import"./chunk-OW67JTH4.js";import"./chunk-4J37U52Y.js";import"./chunk-GEBNKF6N.js";import"./chunk-6CANKPW3.js";import{distFile}from"./chunk-X7YBVLS2.js";
import"./chunk-MQRHPAJI.js";import"./chunk-VFAM4O5W.js";import"./chunk-ARWBVR7W.js";import"./chunk-DCDUL5JP.js";import"./chunk-65YDHTIB.js";import"./chunk-PJ72Y45A.js";
import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";import"./chunk-4WOJU43H.js";import"./chunk-EONI332C.js";import"./chunk-JDGN7PMR.js";import"./chunk-WMAPB42L.js";
import"./chunk-GWSJ7ORH.js";import"./chunk-DSV6BVZZ.js";import"./chunk-ANTDBO64.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";
import"./chunk-ITBEO4ST.js";import"./chunk-F4KHWQMT.js";import{interruptSignal}from"./chunk-JLFDAWPF.js";import{errorText}from"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";import{execFile}from"node:child_process";import path from"node:path";var TIMEOUT=12e4;function actionsCache(env,log,signal){if(!env.ACTIONS_CACHE_URL&&!env.ACTIONS_RESULTS_URL)return;let call=(operation,key,directory)=>new Promise(resolve=>{let cwd=path.dirname(directory),
args=[distFile("cache.js"),operation,key,path.basename(directory)];execFile(process.execPath,args,{cwd,env:{...env,GITHUB_WORKSPACE:cwd},timeout:TIMEOUT,signal},(error,stdout)=>{let complaint=error?.killed?
"it took too long":/^(?:::(?:warning|error)::)?(Failed .*)/m.exec(stdout)?.[1];log.debug(stdout),complaint?log.info(`The driver cache was not used: ${complaint}`):error||log.info(operation==="save"?"S\
aved the drivers in the cache":"Restored the drivers from the cache"),resolve(!error)})});return{restore:(key,directory)=>call("restore",key,directory),save:async(key,directory)=>{await call("save",key,
directory)}}}async function setUpProfile(step){let{inputs,settings,log}=step;exportVariables(secretVariables(step));let profile=await loadProfile(inputs.value("profile"),settings,log);if(!profile)return log.info("\
No profile is named, and the build has no defaultProfile: nothing is done");let signal=interruptSignal(),applied=await setUp(profile,{settings,log,signal,cache:actionsCache(settings.env,log,signal)},async session=>{
saveState("session",session.header.id),await session.write("flags",repeatFlags(inputs))});setOutputs(applied.outputs),exportVariables(exportedBy(applied,settings))}async function setupStep(step){saveState(
"home",step.settings.home),await setUpProfile(step).catch(error=>{throw setOutputs({error:errorText(error,step.secrets)}),error})}await runAction(setupStep);
