import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{textTable}from"./chunk-VFJS77F7.js";import{stripVTControlCharacters}from"node:util";function plain(text){return stripVTControlCharacters(text).replace(/[&<>"`*~|\\[\]#$@!\r\n]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+=]/gu,character=>({
"&":"&amp;","<":"&lt;",">":"&gt;"})[character]??`&#${character.charCodeAt(0)};`)}function code(text){return text?`<code>${plain(text).replace(/:(?=\/\/)|(?<=www)\./g,mark=>`&#${mark.charCodeAt(0)};`)}\
</code>`:""}function tableRow(cells){return`| ${cells.join(" | ")} |
`}function tableHead(titles){return tableRow(titles)+tableRow(titles.map(()=>"---"))}var COLUMNS=["Profile","Result","Engine","Server","Set-up","Test time","Tests","Failed","Skipped"];function duration(ms){if(ms===void 0)return"";let seconds=Math.round(ms/1e3);return seconds<60?`${(ms/
1e3).toFixed(1)} s`:`${Math.floor(seconds/60)} min ${seconds%60} s`}function rowOf({name,status,engine="",server="",setupMs,testMs,tests,failures,skipped}){return[name,status==="allowed-failure"?"fail\
ed (allowed)":status,engine,server,duration(setupMs),duration(testMs),...[tests,failures,skipped].map(String)]}function headline({result,profiles}){let named=status=>profiles.filter(profile=>profile.status===
status).map(({name})=>name),[failed,allowed]=[named("failed"),named("allowed-failure")];return failed.length>0?`Failed on ${failed.length} of ${profiles.length} databases: ${failed.slice(0,12).join(",\
 ")}${failed.length>12?", \u2026":""}`:result==="failure"?"Failed":profiles.length===0?"Skipped: no profile is selected, so no database was tested":`Passed on ${profiles.length-allowed.length} of ${profiles.
length} databases${allowed.length>0?`; allowed to fail: ${allowed.join(", ")}`:""}`}function whereItFails({failedOn,passedOn},{profiles}){return failedOn.length===profiles.length?"fails everywhere":passedOn.
length>0?`fails only on ${failedOn.join(", ")}`:`fails wherever it ran: ${failedOn.join(", ")}`}function byInterest(failures){return failures.toSorted((a,b)=>+(a.passedOn.length===0)-+(b.passedOn.length===
0))}function repeatCommand({name,repeat}){return repeat??`db-matrix run --only ${name} -- YOUR-TEST-COMMAND`}var SUMMARY_LIMIT=1024*1024,RESERVE=4096,ICONS={passed:"\u2705",failed:"\u274C","allowed-failure":"\u26A0\uFE0F"},short=(text,length)=>text.length>length?`${text.slice(0,length)}\u2026`:text;function fitting(items,room,what,write){
let[text,used,count]=["",0,0];for(let item of items){let piece=write(item);if(used+=Buffer.byteLength(piece),used>room)break;text+=piece,count++}return count<items.length?`${text}
**${items.length-count} more ${what} are left out**, to fit GitHub's limit of 1 MiB.
`:text}function cellOf({failedOn,retriedOn,passedOn,skippedOn},profile){return[[failedOn,"\u274C"],[retriedOn,"\u{1F501}"],[passedOn,"\u2705"],[skippedOn,"\u2796"]].find(([names])=>names.includes(profile))?.[1]??
""}function folded({test,details}){let profilesOf=new Map;for(let[profile,detail]of details)profilesOf.set(detail,[...profilesOf.get(detail)??[],profile]);let blocks=[...profilesOf].map(([detail,profiles])=>`\
<b>${plain(profiles.join(", "))}</b><pre>${plain(detail)}</pre>`);return`<details><summary>${code(short(test,300))}</summary>${blocks.join("")||"No message."}</details>
`}function reportMarkdown(report,limit=SUMMARY_LIMIT){let{profiles,flaky,errors}=report,failures=byInterest(report.failures),text=`## ${report.result==="success"?"\u2705":"\u274C"} ${plain(headline(report))}\


`,room=share=>(limit-RESERVE-Buffer.byteLength(text))*share;if(text+=errors.map(error=>`> ${plain(error)}

`).join(""),profiles.length===0)return text;text+=tableHead(COLUMNS),text+=fitting(profiles,room(.5),"profiles",profile=>tableRow(rowOf(profile).map((cell,column)=>`${column===1?`${ICONS[profile.status]}\
 `:""}${plain(short(cell,80))}`)));let remarks=profiles.flatMap(({name,reasons,notes})=>[...reasons,...notes].map(remark=>({name,remark})));text+=`
${fitting(remarks,room(.15),"remarks",({name,remark})=>`- **${plain(name)}**: ${plain(short(remark.split(`
`,1)[0]??"",500))}
`)}`;let red=profiles.filter(({status})=>status!=="passed"),repeats=red.length>0?`
### Repeat on your machine

${fitting(red,room(.1),"commands",profile=>`<pre>${plain(repeatCommand(profile))}</pre>
`)}`:"",retried=flaky.length>0?`
### Passed only on a retry

${fitting(flaky,room(.1),"retried tests",({test,retriedOn})=>`- ${code(short(test,300))} on ${plain(retriedOn.join(", "))}
`)}`:"";if(failures.length>0){let names=profiles.map(({name})=>name),tail=Buffer.byteLength(retried+repeats);text+=`
### Failing tests

${tableHead(["Test","Where",...names.map(plain)])}`,text+=fitting(failures,(room(1)-tail)*.7,"failing tests",failure=>tableRow([code(short(failure.test,300)),plain(short(whereItFails(failure,report),120)),
...names.map(name=>cellOf(failure,name))])),text+=`
\u274C failed \xB7 \u2705 passed \xB7 \u{1F501} passed on a retry \xB7 \u2796 skipped \xB7 empty: did not run

`,text+=fitting(failures,room(1)-tail,"failure messages",folded)}return text+retried+repeats}var MOST_TESTS=50;function section(title,lines,total=lines.length){let more=total>lines.length?[`  \u2026 and ${total-lines.length} more; --json lists all.`]:[];return lines.length>0?[[title,...lines,
...more].join(`
`)]:[]}function reportText(report){let{profiles,failures,flaky,errors}=report,oneLine=text=>text.replace(/\s*[\r\n]\s*/g," "),failing=byInterest(failures).slice(0,MOST_TESTS).map(failure=>{let[detail=""]=failure.
details.values();return[`  ${oneLine(failure.test)}: ${whereItFails(failure,report)}`,...detail.split(`
`,2).filter(Boolean).map(line=>`      ${line.trim().slice(0,200)}`)].join(`
`)}),remarks=profiles.flatMap(({name,reasons,notes})=>[...reasons,...notes].map(remark=>`  ${name}: ${remark.split(`
`,1)[0]}`));return[...section("Failing tests",failing,failures.length),...section("Passed only on a retry",flaky.slice(0,MOST_TESTS).map(({test,retriedOn})=>`  ${oneLine(test)} on ${retriedOn.join(", ")}`),
flaky.length),...section("Repeat with",profiles.filter(({status})=>status!=="passed").map(profile=>`  ${repeatCommand(profile)}`)),...section("Remarks",[...errors.map(error=>`  ${error}`),...remarks]),
...profiles.length>0?[textTable([COLUMNS,...profiles.map(rowOf)])]:[],headline(report)].join(`

`)}export{headline,reportMarkdown,reportText};
