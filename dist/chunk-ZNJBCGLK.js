import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
function memoize(keyOf,compute){let known=new Map;return(...args)=>{let key=keyOf(...args);return known.has(key)||known.set(key,compute(...args)),known.get(key)}}function ahead(work){return work.catch(
()=>{}),work}async function together(signal,start){let stop=new AbortController,tasks=start(AbortSignal.any([signal,stop.signal]));try{return await Promise.all(tasks)}catch(error){throw stop.abort(error),
await Promise.allSettled(tasks),signal.aborted?signal.reason:error}}function timeLimit(ms){let controller=new AbortController;return setTimeout(()=>controller.abort(new Error("the time is up")),ms).unref(),
controller.signal}function unlessAborted(signal,work){return new Promise((resolve,reject)=>{let abort=()=>reject(signal.reason);signal.aborted&&abort(),signal.addEventListener("abort",abort,{once:!0}),
work.then(resolve,reject).finally(()=>signal.removeEventListener("abort",abort))})}export{memoize,ahead,together,timeLimit,unlessAborted};
