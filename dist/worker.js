import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{terminalLog}from"./chunk-LRGLQB63.js";import{startHere}from"./chunk-2JGSRSEA.js";import"./chunk-ZZTJ6V42.js";import"./chunk-OW67JTH4.js";import"./chunk-4J37U52Y.js";
import"./chunk-GEBNKF6N.js";import"./chunk-6CANKPW3.js";import"./chunk-X7YBVLS2.js";import"./chunk-MQRHPAJI.js";import{StateDirectory,readHeader,replay}from"./chunk-VFAM4O5W.js";
import"./chunk-ARWBVR7W.js";import"./chunk-DCDUL5JP.js";import"./chunk-65YDHTIB.js";import"./chunk-PJ72Y45A.js";import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";
import"./chunk-4WOJU43H.js";import"./chunk-EONI332C.js";import"./chunk-JDGN7PMR.js";import"./chunk-WMAPB42L.js";import"./chunk-GWSJ7ORH.js";import"./chunk-DSV6BVZZ.js";
import"./chunk-ANTDBO64.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";import"./chunk-ITBEO4ST.js";import{kindOf}from"./chunk-F4KHWQMT.js";
import{exit,interruptSignal}from"./chunk-JLFDAWPF.js";import{Failure,problemsOf}from"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";var STOP_INTERVAL=100;async function work(directory,env){let header=await readHeader(directory),session=header&&new StateDirectory(directory,header),request=await session?.read("request");if(!session||
!request)return;let stop=new AbortController;setInterval(async()=>{(!kindOf(directory)||await session.read("stop"))&&stop.abort(new Failure("The set-up was torn down."))},STOP_INTERVAL);let context={settings:{
...request.settings,env},log:terminalLog(request.settings.root,env),signal:AbortSignal.any([stop.signal,interruptSignal()])};for(let secret of request.secrets)context.log.mask(secret);try{await startHere(
request.plan,session,context,database=>session.write("address",database))}catch(error){if(stop.signal.aborted)return;for(let kind of["container","port","lease"])await replay(session,context,kind);await session.
write("failed",problemsOf(error))}}await work(process.argv[2]??"",process.env);await exit(0);
