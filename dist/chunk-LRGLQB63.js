import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{describeProblem,inert}from"./chunk-N6EKGIW2.js";import{hideSecrets}from"./chunk-KOB54DT3.js";var REDRAW_INTERVAL=100;function terminalLog(root,env){let{stderr}=process,live=stderr.isTTY&&!env.CI&&env.TERM!=="dumb",secrets=new Set,steps=new Map,drawnAt=0,write=text=>{let erase=drawnAt?"\r\x1B[K":
"",status=inert([...steps.values()].join(", ")).slice(0,(stderr.columns||80)-1);drawnAt=status?Date.now():0,stderr.write(`${erase}${text===void 0?"":`${inert(hideSecrets(text,secrets))}
`}${status}`)},log={debug:message=>env.DB_MATRIX_DEBUG&&write(message),info:write,warn:(message,details)=>log.problem({severity:"warning",message,...details}),problem:problem=>write(`${problem.severity}\
: ${describeProblem(problem,root)}`),mask:secret=>secrets.add(secret),progress(title){let step={update(detail){live&&(steps.set(step,`${title} ${detail}`),Date.now()-drawnAt>REDRAW_INTERVAL&&write())},
done:()=>{steps.delete(step)&&write()}};return step}};return log}export{terminalLog};
