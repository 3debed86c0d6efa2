import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{namedProfile}from"./chunk-VWNTMXLR.js";import{print,printJson}from"./chunk-HD4SSTBF.js";import{textTable}from"./chunk-VFJS77F7.js";import{reset,setUp}from"./chunk-II7ZD47T.js";
import"./chunk-7E7MZBAQ.js";import{findProfiles,secretsOf}from"./chunk-LYUR7KSE.js";import"./chunk-IDG6KYB4.js";import"./chunk-3VXSSLRR.js";import{exportedBy}from"./chunk-KE5GZJ7H.js";
import"./chunk-YNISUJLS.js";import{shellWord}from"./chunk-WABYJIWN.js";import"./chunk-RISOSEMC.js";import"./chunk-BHDYUN4P.js";import"./chunk-JDQMH2LS.js";import"./chunk-2JGSRSEA.js";
import{makePlan,matcher,pickProfile}from"./chunk-ZZTJ6V42.js";import"./chunk-OW67JTH4.js";import"./chunk-4J37U52Y.js";import"./chunk-GEBNKF6N.js";import"./chunk-6CANKPW3.js";
import"./chunk-X7YBVLS2.js";import"./chunk-MQRHPAJI.js";import{listSessions,obituary,sweep,tearDown}from"./chunk-VFAM4O5W.js";import"./chunk-ARWBVR7W.js";import"./chunk-DCDUL5JP.js";
import"./chunk-65YDHTIB.js";import"./chunk-PJ72Y45A.js";import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";import"./chunk-4WOJU43H.js";import"./chunk-EONI332C.js";
import"./chunk-JDGN7PMR.js";import"./chunk-WMAPB42L.js";import"./chunk-GWSJ7ORH.js";import"./chunk-DSV6BVZZ.js";import"./chunk-ANTDBO64.js";import"./chunk-NM7MEUV2.js";
import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";import"./chunk-ITBEO4ST.js";import"./chunk-F4KHWQMT.js";import{interruptSignal}from"./chunk-JLFDAWPF.js";import{ProfileErrors,
hideSecrets}from"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";async function drivers(invocation){let{settings,log}=invocation,profile=await namedProfile(invocation);for(let secret of secretsOf(profile))log.mask(secret);let{dependencies}=makePlan(profile,settings);
if(JSON.stringify(dependencies).includes("${env."))throw new ProfileErrors(profile.unset);let{resolveDrivers}=await import("./resolve-57OEDZKZ.js"),{classpath}=await resolveDrivers({...profile,dependencies},
settings,{log,signal:interruptSignal()});print(classpath.join(`
`))}async function up(invocation){let{settings,log,has}=invocation,applied=await setUp(await namedProfile(invocation),{settings,log,signal:interruptSignal()});if(has("json"))return printJson(applied.outputs);
if(has("shell")){let lines=Object.entries(exportedBy(applied,settings)).map(([name,value])=>`export ${name}=${shellWord(value)}
`);return void process.stdout.write(lines.join(""))}print(textTable(Object.entries(applied.outputs).filter(([,value])=>value).map(([name,value])=>[name,hideSecrets(value,applied.secrets)]))),log.info(
`To use it in this shell: eval "$(db-matrix up ${applied.outputs.profile} --shell)"`)}async function down({args:[name],settings,log,has}){interruptSignal(),await sweep({settings,log});let isNamed=matcher(
name??"all"),sessions=(await listSessions(settings.home)).filter(({header})=>header.kept&&(has("all")||header.root===settings.root)&&isNamed({name:header.profile,baseName:header.baseName}));if(sessions.
length===0){let{profiles}=name?await findProfiles(settings):{profiles:[]};name&&profiles.length>0&&!profiles.some(isNamed)&&pickProfile(profiles,name),log.info(name?`"${name}" is not up`:"Nothing is u\
p")}let code=0;for(let session of sessions){let death=await obituary(session).catch(()=>{}),done=await tearDown(session,{settings,log});death&&log.warn(death),done?log.info(`"${session.header.profile}\
" is down`):code=1}return code}async function reset2(invocation){let{settings,log}=invocation,profile=await namedProfile(invocation);await reset(profile,{settings,log,signal:interruptSignal()}),log.info(
`"${profile.name}" is as set-up left it`)}export{down,drivers,reset2 as reset,up};
