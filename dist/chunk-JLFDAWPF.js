import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{Failure}from"./chunk-KOB54DT3.js";import{constants}from"node:os";var Interrupted=class extends Failure{exitCode;constructor(name){super(`Stopped by ${name}.`),this.exitCode=128+constants.signals[name]}};function interruptSignal(){let controller=new AbortController;
for(let name of["SIGINT","SIGTERM","SIGHUP"])process.on(name,()=>controller.abort(new Interrupted(name)));return controller.signal}async function exit(code){await Promise.all([process.stdout,process.stderr].
map(stream=>new Promise(resolve=>stream.write("",resolve)))),process.exit(code)}export{interruptSignal,exit};
