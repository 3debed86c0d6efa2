import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{secretsOf}from"./chunk-FLDLG5ZS.js";import{makePlan}from"./chunk-JNXWB7TJ.js";import{errorsIn}from"./chunk-T4W4QEEC.js";import{digest,hashFile}from"./chunk-QQGWQYW3.js";
import{layProperties,readConnection}from"./chunk-JDGN7PMR.js";import{ProfileErrors}from"./chunk-DODAVIQZ.js";function isAllocated({name,baseName},{allocate}){return allocate.some(entry=>["all",name.toLowerCase(),baseName.toLowerCase()].includes(entry.toLowerCase()))}async function fingerprintOf(profile){let{
problems,shadows,unset,secrets,origin,...substance}=profile;return digest([substance,await Promise.all(profile.init.map(file=>hashFile(file)))])}async function makeRequest(profile,session,context){let{
settings,log}=context;if(profile.unset.length>0)throw new ProfileErrors(profile.unset);let lease=isAllocated(profile,settings)?await(await import("./allocator-K5HDGCYH.js")).allocate(profile,{...context,
journal:session}):void 0,plan=makePlan(profile,{...settings,properties:layProperties(settings.properties,lease?.properties??{})},!!lease);if(errorsIn(plan.problems).length>0)throw new ProfileErrors(plan.
problems);for(let problem of plan.problems)log.problem(problem);let{env,...stored}=settings,request={plan,settings:stored,secrets:[...secretsOf(profile),...lease?.secrets??[]],fingerprint:await fingerprintOf(
profile)};return await session.write("request",request),request}async function isServedBy(earlier,profile,settings){let connection=readConnection(settings.properties);return earlier.fingerprint===await fingerprintOf(
profile)&&[earlier.settings.containers,"auto"].includes(settings.containers)&&(!isAllocated(profile,settings)||earlier.plan.source==="allocated")&&(Object.keys(connection).length===0||digest(connection)===
digest(readConnection(earlier.settings.properties)))}export{makeRequest,isServedBy};
