import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{setUp}from"./chunk-NQST4UDI.js";import"./chunk-MOZECI2I.js";import{loadProfile}from"./chunk-HIATYGR4.js";import"./chunk-N3XY5LFE.js";import{exportedBy,repeatFlags}from"./chunk-GVXR62SF.js";
import"./chunk-CLEB3GKS.js";import"./chunk-DCSF4VGS.js";import"./chunk-LBLXEU2U.js";import"./chunk-BHDYUN4P.js";import{exportVariables,runAction,secretVariables,setOutputs}from"./chunk-PSGIOUAJ.js";
import{saveState}from"./chunk-WF3QKTR6.js";import"./chunk-FHZPP6UM.js";import"./chunk-OB3CZVJL.js";import"./chunk-KK2W3IXY.js";import"./chunk-52QAKLQV.js";import"./chunk-T4W4QEEC.js";
import{distFile}from"./chunk-X7YBVLS2.js";import"./chunk-4J37U52Y.js";import"./chunk-MJJXG3GW.js";import"./chunk-VXD5YCVP.js";import"./chunk-6WI6H5IW.js";import"./chunk-YYQBT6MH.js";
import"./chunk-65YDHTIB.js";import"./chunk-QQGWQYW3.js";import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";import"./chunk-4WOJU43H.js";import"./chunk-TJ3VWHRF.js";
import"./chunk-JDGN7PMR.js";import"./chunk-76OFBXNC.js";import"./chunk-WWGIRH73.js";import"./chunk-DSV6BVZZ.js";import"./chunk-W57UQRVW.js";import"./chunk-NM7MEUV2.js";
import"./chunk-FRPYT4F7.js";import"./chunk-QQ3R7OXC.js";import"./chunk-2WIYSUM7.js";import"./chunk-PYXL3TFV.js";import{interruptSignal}from"./chunk-M55FAZHE.js";import{errorText}from"./chunk-DODAVIQZ.js";
import"./chunk-D3MH543Z.js";import{execFile}from"node:child_process";import path from"node:path";var TIMEOUT=12e4;function actionsCache(env,log,signal){if(!env.ACTIONS_CACHE_URL&&!env.ACTIONS_RESULTS_URL)return;let call=(operation,key,directory)=>new Promise(resolve=>{let cwd=path.dirname(directory),
args=[distFile("cache.js"),operation,key,path.basename(directory)];execFile(process.execPath,args,{cwd,env:{...env,GITHUB_WORKSPACE:cwd},timeout:TIMEOUT,signal},(error,stdout)=>{let complaint=error?.killed?
"it took too long":/^(?:::(?:warning|error)::)?(Failed .*)/m.exec(stdout)?.[1];log.debug(stdout),complaint?log.info(`The driver cache was not used: ${complaint}`):error||log.info(operation==="save"?"S\
aved the drivers in the cache":"Restored the drivers from the cache"),resolve(!error)})});return{restore:(key,directory)=>call("restore",key,directory),save:async(key,directory)=>{await call("save",key,
directory)}}}async function setUpProfile(step){let{inputs,settings,log}=step;exportVariables(secretVariables(step));let profile=await loadProfile(inputs.value("profile"),settings,log);if(!profile)return log.info("\
No profile is named, and the build has no defaultProfile: nothing is done");let signal=interruptSignal(),applied=await setUp(profile,{settings,log,signal,cache:actionsCache(settings.env,log,signal)},async session=>{
saveState("session",session.header.id),await session.write("flags",repeatFlags(inputs))});setOutputs(applied.outputs),exportVariables(exportedBy(applied,settings))}async function setupStep(step){saveState(
"home",step.settings.home),await setUpProfile(step).catch(error=>{throw setOutputs({error:errorText(error,step.secrets)}),error})}await runAction(setupStep);
