import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{headline,reportMarkdown,reportText}from"./chunk-GZXYYWJO.js";import{parseMatrix}from"./chunk-VFJS77F7.js";import{buildReport}from"./chunk-72VTWAU3.js";import"./chunk-X6UYJ6SF.js";
import"./chunk-TSDEMHXC.js";import"./chunk-BHDYUN4P.js";import{runAction,setOutputs,writeSummary}from"./chunk-6OICFENM.js";import"./chunk-WF3QKTR6.js";import"./chunk-JDQMH2LS.js";
import"./chunk-EONI332C.js";import"./chunk-JDGN7PMR.js";import"./chunk-WMAPB42L.js";import"./chunk-GWSJ7ORH.js";import"./chunk-DSV6BVZZ.js";import"./chunk-ANTDBO64.js";
import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";import"./chunk-ITBEO4ST.js";import"./chunk-F4KHWQMT.js";import"./chunk-JLFDAWPF.js";
import{UsageError}from"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";import path from"node:path";var LOST_MATRIX=`The scan's matrix did not reach this job, so no database was tested. GitHub drops an output in which a secret's value occurs: a secret such as "postgres" or "true" removes the matrix.\
 Look for "Skip output" in the log of the scan job, and give that secret a less common value.`;function parseNeeds(text){try{return Object.fromEntries(Object.entries(JSON.parse(text)).map(([job,need])=>[
job,{...need}]))}catch{throw new UsageError("needs: this is not JSON.",{remedy:"Pass ${{ toJSON(needs) }}."})}}function readGate(matrix,needsText){let expected=matrix?parseMatrix(matrix):void 0;if(!needsText)
return{expected,errors:[]};let needs=parseNeeds(needsText),errors=Object.entries(needs).filter(([,{result}])=>result!=="success"&&result!=="skipped").map(([job,{result}])=>`The job "${job}" ${result===
"cancelled"?"was cancelled":"failed"}.`);return!expected&&(needs.scan?.result??"success")==="success"&&errors.push(LOST_MATRIX),!expected&&needs.scan?.result==="skipped"&&errors.push('The job "scan" d\
id not run.'),expected?.length&&needs.test?.result==="skipped"&&errors.push(`The job "test" did not run, though profiles are selected. GitHub drops an output in which a secret's value occurs.`),{expected:expected??
[],errors}}async function reportStep({inputs,settings,log}){setOutputs({result:"failure"});let{expected,errors}=readGate(inputs.value("matrix"),inputs.value("needs")),report=await buildReport(path.resolve(settings.
cwd,inputs.value("results")??".db-matrix"),expected,errors);return writeSummary(reportMarkdown(report)),log.info(reportText(report)),setOutputs({result:report.result}),report.result==="failure"&&log.problem(
{severity:"error",message:[headline(report),...report.errors].join(`
`)}),report.result==="success"}await runAction(reportStep);
