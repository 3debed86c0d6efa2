import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{namedProfile}from"./chunk-PAUBIL2V.js";import{print,printJson}from"./chunk-UFIXC4UD.js";import{textTable}from"./chunk-KQIRZAFF.js";import{reset,setUp}from"./chunk-NQST4UDI.js";
import"./chunk-MOZECI2I.js";import{findProfiles,secretsOf}from"./chunk-HIATYGR4.js";import"./chunk-N3XY5LFE.js";import{exportedBy,shellWord}from"./chunk-GVXR62SF.js";import"./chunk-CLEB3GKS.js";
import"./chunk-DCSF4VGS.js";import"./chunk-LBLXEU2U.js";import"./chunk-BHDYUN4P.js";import"./chunk-FHZPP6UM.js";import"./chunk-OB3CZVJL.js";import"./chunk-KK2W3IXY.js";
import{makePlan,matcher,pickProfile}from"./chunk-52QAKLQV.js";import"./chunk-T4W4QEEC.js";import"./chunk-X7YBVLS2.js";import"./chunk-4J37U52Y.js";import"./chunk-MJJXG3GW.js";
import{listSessions,obituary,sweep,tearDown}from"./chunk-VXD5YCVP.js";import"./chunk-6WI6H5IW.js";import"./chunk-YYQBT6MH.js";import"./chunk-65YDHTIB.js";import"./chunk-QQGWQYW3.js";
import"./chunk-ZNJBCGLK.js";import"./chunk-AIHBCV66.js";import"./chunk-4WOJU43H.js";import"./chunk-TJ3VWHRF.js";import"./chunk-JDGN7PMR.js";import"./chunk-76OFBXNC.js";
import"./chunk-WWGIRH73.js";import"./chunk-DSV6BVZZ.js";import"./chunk-W57UQRVW.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-QQ3R7OXC.js";
import"./chunk-2WIYSUM7.js";import"./chunk-PYXL3TFV.js";import{interruptSignal}from"./chunk-M55FAZHE.js";import{ProfileErrors,hideSecrets}from"./chunk-DODAVIQZ.js";import"./chunk-D3MH543Z.js";async function drivers(invocation){let{settings,log}=invocation,profile=await namedProfile(invocation);for(let secret of secretsOf(profile))log.mask(secret);let{dependencies}=makePlan(profile,settings);
if(JSON.stringify(dependencies).includes("${env."))throw new ProfileErrors(profile.unset);let{resolveDrivers}=await import("./resolve-ZH2V4PM4.js"),{classpath}=await resolveDrivers({...profile,dependencies},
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
