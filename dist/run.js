import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{beginLeg,runLeg}from"./chunk-KC4ZSCG5.js";import"./chunk-FLMGCGHW.js";import{reportOn}from"./chunk-Z7QE74SW.js";import"./chunk-X6UYJ6SF.js";import"./chunk-TSDEMHXC.js";
import{repeatLine,runHooks,shellWord}from"./chunk-AIAQICCV.js";import"./chunk-CLEB3GKS.js";import"./chunk-BJJEBF4S.js";import"./chunk-LBLXEU2U.js";import{isSafeName}from"./chunk-BHDYUN4P.js";
import{runAction,secretVariables}from"./chunk-JUW3ROY4.js";import"./chunk-WF3QKTR6.js";import"./chunk-RKVUPI7N.js";import{awaitRecord}from"./chunk-JRCS7TP3.js";import"./chunk-KK2W3IXY.js";
import"./chunk-52QAKLQV.js";import"./chunk-T4W4QEEC.js";import"./chunk-X7YBVLS2.js";import"./chunk-4J37U52Y.js";import"./chunk-MJJXG3GW.js";import{jobOf,listSessions,runCommand,
shellCommand}from"./chunk-ELMKZATF.js";import"./chunk-6WI6H5IW.js";import"./chunk-YYQBT6MH.js";import"./chunk-65YDHTIB.js";import"./chunk-QQGWQYW3.js";import"./chunk-ZNJBCGLK.js";
import"./chunk-AIHBCV66.js";import"./chunk-NXOHJBAF.js";import"./chunk-4WOJU43H.js";import"./chunk-TJ3VWHRF.js";import"./chunk-JDGN7PMR.js";import"./chunk-76OFBXNC.js";
import"./chunk-WWGIRH73.js";import"./chunk-DSV6BVZZ.js";import"./chunk-W57UQRVW.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-QQ3R7OXC.js";
import{kindOf}from"./chunk-PYXL3TFV.js";import{interruptSignal}from"./chunk-M55FAZHE.js";import{Failure,UsageError,errorText,hideSecrets}from"./chunk-DODAVIQZ.js";import"./chunk-D3MH543Z.js";import path from"node:path";async function runStep(step){let{inputs,settings,log}=step,[script,profile,directory="."]=["command","profile","working-directory"].map(inputs.value),cwd=path.resolve(settings.cwd,directory);if(!script)
throw new UsageError("command: it is empty, so nothing would be tested.",{remedy:"Give the command that runs the tests."});if(kindOf(cwd)!=="directory")throw new UsageError(`working-directory: ${directory}\
 is not a directory.`,{remedy:"Correct the path."});let command=shellCommand(script,settings.env),options={cwd,env:{...settings.env,...secretVariables(step)},signal:interruptSignal()};if(!profile)return await runCommand(
command,{...options,secrets:[]})===0;if(!isSafeName(profile))throw new UsageError(`profile: "${profile}" is not a profile's name.`,{remedy:"Pass matrix.profile."});let session=(await listSessions(settings.
home)).find(({header})=>header.profile===profile&&header.root===settings.root&&header.job===jobOf(settings)),request=await session?.read("request"),secrets=[...step.secrets,...request?.secrets??[]],resultsRoot=path.
resolve(settings.cwd,inputs.value("results")??".db-matrix"),line=directory==="."?script:`cd ${shellWord(directory)} && ${script}`,repeat=repeatLine(profile,await session?.read("flags")??[],[line]),leg={
format:1,profile,engine:request?.plan.engine,allowFailure:request?.plan.profile.allowFailure,repeat},earlier=inputs.value("error");if(earlier||!session){let error=hideSecrets(earlier??`"${profile}" ha\
s not been set up in this job`,secrets);throw await beginLeg(resultsRoot,{...leg,error},secrets),new Failure(`The tests were not run: ${error.split(`
`,1)[0]}`)}await beginLeg(resultsRoot,leg,secrets);try{await awaitRecord(session,"ready",options.signal),await runHooks(session,{settings,log,signal:options.signal})}catch(error){throw await beginLeg(
resultsRoot,{...leg,error:`set-up failed: ${errorText(error,secrets)}`},secrets),error}await runLeg(session,{...options,command,leg,secrets,search:{cwd,patterns:inputs.list("reports"),resultsRoot}});let[
{reasons=[],notes=[]}={}]=(await reportOn(resultsRoot,[{profile}])).profiles;for(let note of notes)log.info(`${profile}: ${note}`);for(let reason of reasons)log.problem({severity:"error",message:`${profile}\
: ${reason}`});return reasons.length===0}await runAction(runStep);
