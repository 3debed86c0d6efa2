import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
function encodeUrlPart(text){return[...Buffer.from(text)].map(byte=>{let character=String.fromCharCode(byte);return/[\w.~-]/.test(character)?character:`%${byte.toString(16).toUpperCase().padStart(2,"0")}`}).
join("")}function secretForms(secret){let wellFormed=Buffer.from(secret).toString(),forms=[secret,...secret.split(/\r\n|[\r\n]/),encodeUrlPart(secret),secret.replace(/['\\]/g,"\\$&"),secret.replaceAll(
'"','""'),encodeURIComponent(wellFormed),new URLSearchParams({v:secret}).toString().slice(2)];return secret.trim()===""?[]:[...new Set(forms)].filter(form=>form.trim()!=="")}function secretHider(secrets){
let forms=[...new Set([...secrets].flatMap(secretForms))].sort((a,b)=>b.length-a.length);return text=>forms.reduce((hidden,form)=>hidden.replaceAll(form,"***"),text)}function hideSecrets(text,secrets){
return secretHider(secrets)(text)}var Failure=class extends Error{exitCode=1;remedy;file;line;constructor(message,details={}){super(message,{cause:details.cause}),this.remedy=details.remedy,this.file=details.file,this.line=details.line}get problems(){
return[{severity:"error",message:this.message,remedy:this.remedy,file:this.file,line:this.line}]}},UsageError=class extends Failure{exitCode=2},Failures=class extends Failure{#problems;constructor(problems){
super(problems.map(problem=>problem.message).join(`
`)),this.#problems=problems}get problems(){return this.#problems}},ProfileErrors=class extends Failures{exitCode=2};function messageOf(error){return error instanceof AggregateError&&!error.message?error.
errors.map(messageOf).join("; "):error instanceof Error?error.message:String(error)}function codeOf(error){return error instanceof Error&&"code"in error&&typeof error.code=="string"?error.code:void 0}
function problemsOf(error){return error instanceof Failure?error.problems:[{severity:"error",message:messageOf(error)}]}function errorText(error,secrets){let errors=problemsOf(error).filter(({severity})=>severity===
"error");return hideSecrets(errors.map(({message})=>message).join(`
`),secrets)}export{encodeUrlPart,secretForms,secretHider,hideSecrets,Failure,UsageError,Failures,ProfileErrors,messageOf,codeOf,problemsOf,errorText};
