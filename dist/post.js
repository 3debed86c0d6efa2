import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{runAction}from"./chunk-PSGIOUAJ.js";import{getState}from"./chunk-WF3QKTR6.js";import"./chunk-FHZPP6UM.js";import{listSessions,obituary,tearDown}from"./chunk-VXD5YCVP.js";
import"./chunk-6WI6H5IW.js";import"./chunk-YYQBT6MH.js";import"./chunk-65YDHTIB.js";import"./chunk-QQGWQYW3.js";import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";
import"./chunk-4WOJU43H.js";import"./chunk-QQ3R7OXC.js";import"./chunk-2WIYSUM7.js";import"./chunk-PYXL3TFV.js";import"./chunk-M55FAZHE.js";import"./chunk-DODAVIQZ.js";
import"./chunk-D3MH543Z.js";async function postStep({settings,log}){let session=(await listSessions(getState("home")||settings.home)).find(({header})=>header.id===getState("session"));if(!session)return;let[death,failed=[]]=[await obituary(
session).catch(()=>{}),await session.read("failed").catch(()=>[])];await tearDown(session,{settings,log})&&log.info(`"${session.header.profile}" is down`);for(let problem of failed)log.problem({...problem,
severity:"warning"});death&&log.warn(death)}await runAction(postStep);
