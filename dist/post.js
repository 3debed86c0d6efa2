import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{runAction}from"./chunk-6OICFENM.js";import{getState}from"./chunk-WF3QKTR6.js";import"./chunk-JDQMH2LS.js";import{listSessions,obituary,tearDown}from"./chunk-VFAM4O5W.js";
import"./chunk-ARWBVR7W.js";import"./chunk-DCDUL5JP.js";import"./chunk-65YDHTIB.js";import"./chunk-PJ72Y45A.js";import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";
import"./chunk-4WOJU43H.js";import"./chunk-N6EKGIW2.js";import"./chunk-ITBEO4ST.js";import"./chunk-F4KHWQMT.js";import"./chunk-JLFDAWPF.js";import"./chunk-KOB54DT3.js";
import"./chunk-D3MH543Z.js";async function postStep({settings,log}){let session=(await listSessions(getState("home")||settings.home)).find(({header})=>header.id===getState("session"));if(!session)return;let[death,failed=[]]=[await obituary(
session).catch(()=>{}),await session.read("failed").catch(()=>[])];await tearDown(session,{settings,log})&&log.info(`"${session.header.profile}" is down`);for(let problem of failed)log.problem({...problem,
severity:"warning"});death&&log.warn(death)}await runAction(postStep);
