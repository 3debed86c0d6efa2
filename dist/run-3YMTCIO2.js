import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{printReport}from"./chunk-F3FMOC3S.js";import"./chunk-UFIXC4UD.js";import"./chunk-ML25H7UD.js";import{matrixEntry}from"./chunk-KQIRZAFF.js";import{beginLeg,runLeg}from"./chunk-KC4ZSCG5.js";
import"./chunk-FLMGCGHW.js";import{LEG_FILE,reportOn}from"./chunk-Z7QE74SW.js";import"./chunk-X6UYJ6SF.js";import"./chunk-TSDEMHXC.js";import{makeRequest}from"./chunk-XGIEQKN5.js";
import{requireSound,scan,secretsOf}from"./chunk-Q6UY6XH7.js";import"./chunk-3WKDQZQE.js";import{apply,exportedBy,repeatFlags,repeatLine,runHooks,writtenPaths}from"./chunk-AIAQICCV.js";
import"./chunk-CLEB3GKS.js";import"./chunk-BJJEBF4S.js";import"./chunk-LBLXEU2U.js";import"./chunk-BHDYUN4P.js";import"./chunk-RKVUPI7N.js";import{provision}from"./chunk-JRCS7TP3.js";
import"./chunk-KK2W3IXY.js";import"./chunk-52QAKLQV.js";import"./chunk-T4W4QEEC.js";import"./chunk-X7YBVLS2.js";import"./chunk-4J37U52Y.js";import"./chunk-MJJXG3GW.js";
import{createSession,shellCommand,sweep,tearDown}from"./chunk-ELMKZATF.js";import"./chunk-6WI6H5IW.js";import"./chunk-YYQBT6MH.js";import"./chunk-65YDHTIB.js";import"./chunk-QQGWQYW3.js";
import{ahead,memoize}from"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";import"./chunk-NXOHJBAF.js";import"./chunk-4WOJU43H.js";import"./chunk-TJ3VWHRF.js";import"./chunk-JDGN7PMR.js";
import"./chunk-76OFBXNC.js";import"./chunk-WWGIRH73.js";import"./chunk-DSV6BVZZ.js";import"./chunk-W57UQRVW.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";
import"./chunk-QQ3R7OXC.js";import{displayPath,kindOf}from"./chunk-PYXL3TFV.js";import{interruptSignal}from"./chunk-M55FAZHE.js";import{UsageError,errorText,problemsOf}from"./chunk-DODAVIQZ.js";
import"./chunk-D3MH543Z.js";import path2 from"node:path";import{mkdir,readdir,rm,writeFile}from"node:fs/promises";import path from"node:path";var RESULTS=".db-matrix";function refuseSharedFiles({command},{settings}){let[file]=writtenPaths(settings),line=command.join(" ");if(file)throw new UsageError(`--jobs: every profile would write ${displayPath(
settings.cwd,file)}.`,{remedy:"Leave out --jobs, or augment, filter-copy and resources-to."});if(/(^|[\s/\\;&])(mvn|gradle)w?(\.cmd|\.bat)?(\s|$)/.test(line)&&!/DB_(PROFILE|RESULTS_DIR)/.test(line))throw new UsageError(
"--jobs: builds that run side by side would write the same output files.",{remedy:"Leave out --jobs, or give each build a directory of its own with $DB_PROFILE or $DB_RESULTS_DIR."})}async function prepareResults(root){
await mkdir(root,{recursive:!0}),await writeFile(path.join(root,".gitignore"),`*
`);for(let name of await readdir(root))kindOf(path.join(root,name,LEG_FILE))&&await rm(path.join(root,name),{recursive:!0})}async function runProfiles(profiles,options,outer){let jobs=Math.min(options.
jobs,profiles.length);jobs>1&&refuseSharedFiles(options,outer);let noMore=new AbortController,context={...outer,settings:{...outer.settings,wait:!0}},{settings,log,signal}=context,resultsRoot=path.join(
settings.cwd,RESULTS),legOf=profile=>({format:1,profile:profile.name,engine:matrixEntry(profile).engine,allowFailure:profile.allowFailure,repeat:options.repeat(profile.name)});await sweep(context),await prepareResults(
resultsRoot);for(let profile of profiles)await beginLeg(resultsRoot,{...legOf(profile),error:"not run, since the run stopped before it"},secretsOf(profile));let sessions=new Map,pending=[],prepare=memoize(
profile=>profile.name,profile=>{let prepared=ahead((async()=>{for(let secret of secretsOf(profile))log.mask(secret);let session=await createSession(profile,settings,!1);sessions.set(profile,session);let preparing={
...context,signal:AbortSignal.any([signal,noMore.signal])},request=await makeRequest(profile,session,preparing);return await provision(request,session,preparing),{session,request}})());return pending.
push(prepared),prepared}),release=async profile=>{let session=sessions.get(profile);sessions.delete(profile),session&&await tearDown(session,context)},queue=[...profiles];async function runOne(profile){
let secrets=secretsOf(profile);await beginLeg(resultsRoot,legOf(profile),secrets);try{let{session,request}=await prepare(profile);secrets=request.secrets;let applied=await apply(request,session,context);
await runHooks(session,context),queue[0]&&prepare(queue[0]),log.info(`Testing on "${profile.name}"`);let env={...settings.env,...exportedBy(applied,settings)},search={cwd:settings.cwd,patterns:options.
reports,resultsRoot},prefix=jobs>1?`[${profile.name}] `:void 0,{error}=await runLeg(session,{...options,leg:legOf(profile),search,shared:jobs>1,cwd:settings.cwd,env,signal,secrets,prefix});error&&log.
problem({severity:"error",message:error})}catch(error){if(signal.aborted||noMore.signal.aborted)return;for(let problem of problemsOf(error))log.problem(problem);await beginLeg(resultsRoot,{...legOf(profile),
error:`set-up failed: ${errorText(error,secrets)}`},secrets)}finally{await release(profile)}}async function work(){for(let profile=queue.shift();profile&&!signal.aborted;profile=queue.shift())await runOne(
profile),options.failFast&&(await reportOn(resultsRoot,[matrixEntry(profile)])).result==="failure"&&(queue.length=0)}let outcomes=await Promise.allSettled(Array.from({length:jobs},work));noMore.abort(),
await Promise.allSettled(pending);for(let profile of sessions.keys())await release(profile);signal.throwIfAborted();for(let outcome of outcomes)if(outcome.status==="rejected")throw outcome.reason;return reportOn(
resultsRoot,profiles.map(matrixEntry))}async function run(invocation){let{args,inputs,has,settings,log}=invocation,jobs=Math.ceil(inputs.positive("jobs",256)??1),{selected,skipped}=await scan(settings,log);requireSound(selected,settings.root,
log);for(let{profile,reason}of skipped)log.debug(`Skipping "${profile.name}" (${reason})`);let[first=""]=args,isScript=args.length===1&&/\s/.test(first)&&!kindOf(path2.resolve(settings.cwd,first)),reports=inputs.
list("reports"),flags=[...repeatFlags(inputs),...reports.length>0?["--reports",reports.join(",")]:[]],options={command:isScript?shellCommand(first,settings.env):args,reports,jobs,failFast:has("fail-fa\
st"),toStderr:has("json")||has("markdown"),repeat:profile=>repeatLine(profile,flags,args)};return printReport(await runProfiles(selected,options,{settings,log,signal:interruptSignal()}),invocation)}export{run};
