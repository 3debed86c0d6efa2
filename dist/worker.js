import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{terminalLog}from"./chunk-DALN6AFW.js";import{startHere}from"./chunk-OB3CZVJL.js";import"./chunk-KK2W3IXY.js";import"./chunk-52QAKLQV.js";import"./chunk-T4W4QEEC.js";
import"./chunk-X7YBVLS2.js";import"./chunk-4J37U52Y.js";import"./chunk-MJJXG3GW.js";import{StateDirectory,readHeader,replay}from"./chunk-VXD5YCVP.js";import"./chunk-6WI6H5IW.js";
import"./chunk-YYQBT6MH.js";import"./chunk-65YDHTIB.js";import"./chunk-QQGWQYW3.js";import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";import"./chunk-4WOJU43H.js";
import"./chunk-TJ3VWHRF.js";import"./chunk-JDGN7PMR.js";import"./chunk-76OFBXNC.js";import"./chunk-WWGIRH73.js";import"./chunk-DSV6BVZZ.js";import"./chunk-W57UQRVW.js";
import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-QQ3R7OXC.js";import"./chunk-2WIYSUM7.js";import{kindOf}from"./chunk-PYXL3TFV.js";import{exit,interruptSignal}from"./chunk-M55FAZHE.js";
import{Failure,problemsOf}from"./chunk-DODAVIQZ.js";import"./chunk-D3MH543Z.js";var STOP_INTERVAL=100;async function work(directory,env){let header=await readHeader(directory),session=header&&new StateDirectory(directory,header),request=await session?.read("request");if(!session||
!request)return;let stop=new AbortController;setInterval(async()=>{(!kindOf(directory)||await session.read("stop"))&&stop.abort(new Failure("The set-up was torn down."))},STOP_INTERVAL);let context={settings:{
...request.settings,env},log:terminalLog(request.settings.root,env),signal:AbortSignal.any([stop.signal,interruptSignal()])};for(let secret of request.secrets)context.log.mask(secret);try{await startHere(
request.plan,session,context,database=>session.write("address",database))}catch(error){if(stop.signal.aborted)return;for(let kind of["container","port","lease"])await replay(session,context,kind);await session.
write("failed",problemsOf(error))}}await work(process.argv[2]??"",process.env);await exit(0);
