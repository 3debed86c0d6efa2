import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{beginLeg,failLeg,runLeg}from"./chunk-SWEOQIKA.js";import"./chunk-FLMGCGHW.js";import{reportOn}from"./chunk-72VTWAU3.js";import"./chunk-X6UYJ6SF.js";import"./chunk-TSDEMHXC.js";
import{runHooks,withExported}from"./chunk-KE5GZJ7H.js";import"./chunk-YNISUJLS.js";import{repeatLine,shellWord}from"./chunk-WABYJIWN.js";import"./chunk-RISOSEMC.js";import{isSafeName}from"./chunk-BHDYUN4P.js";
import{runAction,secretVariables}from"./chunk-6OICFENM.js";import"./chunk-WF3QKTR6.js";import"./chunk-JDQMH2LS.js";import{awaitRecord}from"./chunk-2JGSRSEA.js";import"./chunk-ZZTJ6V42.js";
import"./chunk-OW67JTH4.js";import"./chunk-4J37U52Y.js";import"./chunk-GEBNKF6N.js";import"./chunk-6CANKPW3.js";import"./chunk-X7YBVLS2.js";import"./chunk-MQRHPAJI.js";
import{jobOf,listSessions}from"./chunk-VFAM4O5W.js";import"./chunk-ARWBVR7W.js";import"./chunk-DCDUL5JP.js";import"./chunk-65YDHTIB.js";import{runCommand,shellCommand}from"./chunk-PJ72Y45A.js";
import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";import"./chunk-4WOJU43H.js";import"./chunk-EONI332C.js";import"./chunk-JDGN7PMR.js";import"./chunk-WMAPB42L.js";
import"./chunk-GWSJ7ORH.js";import"./chunk-DSV6BVZZ.js";import"./chunk-ANTDBO64.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";
import"./chunk-ITBEO4ST.js";import{kindOf}from"./chunk-F4KHWQMT.js";import{interruptSignal}from"./chunk-JLFDAWPF.js";import{Failure,UsageError,hideSecrets}from"./chunk-KOB54DT3.js";
import"./chunk-D3MH543Z.js";import path from"node:path";async function runStep(step){let{inputs,settings,log}=step,[script,profile,directory="."]=["command","profile","working-directory"].map(inputs.value),cwd=path.resolve(settings.cwd,directory);if(!script)
throw new UsageError("command: it is empty, so nothing would be tested.",{remedy:"Give the command that runs the tests."});if(kindOf(cwd)!=="directory")throw new UsageError(`working-directory: ${directory}\
 is not a directory.`,{remedy:"Correct the path."});let command=shellCommand(script,settings.env),given={...settings.env,...secretVariables(step)},session=(await listSessions(settings.home)).find(({header})=>header.
profile===(profile??settings.env.DB_PROFILE)&&header.root===settings.root&&header.job===jobOf(settings)),applied=await session?.read("applied"),options={cwd,env:applied?withExported(applied,given):given,
signal:interruptSignal()};if(!profile)return await runCommand(command,{...options,secrets:[]})===0;if(!isSafeName(profile))throw new UsageError(`profile: "${profile}" is not a profile's name.`,{remedy:"\
Pass matrix.profile."});let request=await session?.read("request"),secrets=[...step.secrets,...request?.secrets??[]],resultsRoot=path.resolve(settings.cwd,inputs.value("results")??".db-matrix"),line=directory===
"."?script:`cd ${shellWord(directory)} && ${script}`,repeat=repeatLine(profile,await session?.read("flags")??[],[line]),leg={format:1,profile,engine:request?.plan.engine,allowFailure:request?.plan.profile.
allowFailure,repeat},earlier=inputs.value("error");if(earlier||!session){let error=hideSecrets(earlier??`"${profile}" has not been set up in this job`,secrets);throw await beginLeg(resultsRoot,{...leg,
error},secrets),new Failure(`The tests were not run: ${error.split(`
`,1)[0]}`)}await beginLeg(resultsRoot,leg,secrets);try{await awaitRecord(session,"ready",options.signal),await runHooks(session,{settings,log,signal:options.signal})}catch(error){throw await failLeg(resultsRoot,
leg,error,secrets),error}await runLeg(session,{...options,command,leg,secrets,search:{cwd,patterns:inputs.list("reports"),resultsRoot}});let[{reasons=[],notes=[]}={}]=(await reportOn(resultsRoot,[{profile}])).
profiles;for(let note of notes)log.info(`${profile}: ${note}`);for(let reason of reasons)log.problem({severity:"error",message:`${profile}: ${reason}`});return reasons.length===0}await runAction(runStep);
