import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{kindOf}from"./chunk-PYXL3TFV.js";import{realpathSync}from"node:fs";import path from"node:path";function findCommand(name,env){let endings=process.platform==="win32"?[".exe",".cmd",".bat"]:[""];return(env.PATH??env.Path??"").split(path.delimiter).filter(Boolean).flatMap(directory=>endings.map(ending=>path.
join(directory,name+ending))).find(file=>kindOf(file)==="file")}function homeOf(command){return path.dirname(path.dirname(realpathSync(command)))}function findJava(env){return env.JAVA_HOME&&findCommand(
"java",{PATH:path.join(env.JAVA_HOME,"bin")})||findCommand("java",env)}export{findCommand,homeOf,findJava};
