import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{print}from"./chunk-UFIXC4UD.js";import{MAJOR_TAG,REPOSITORY}from"./chunk-3ET5I4J2.js";import{didYouMean}from"./chunk-AIHBCV66.js";import{ENGINES,ENGINE_NAMES,containerOf}from"./chunk-76OFBXNC.js";
import"./chunk-QQ3R7OXC.js";import{displayPath,kindOf}from"./chunk-PYXL3TFV.js";import{UsageError}from"./chunk-DODAVIQZ.js";import"./chunk-D3MH543Z.js";import{mkdir,writeFile}from"node:fs/promises";import path from"node:path";var TEST_COMMANDS=[["gradlew","./gradlew test"],["mvnw","./mvnw -B verify"],["pom.xml","mvn -B verify"],["build.gradle","gradle test"],["build.gradle.kts","gradle test"],["package.json","npm ci && npm\
 test"]];function engineNamed(typed){let engine=ENGINE_NAMES.find(name=>name===typed.toLowerCase());if(engine)return engine;throw new UsageError(`"${typed}" is not an engine.`,{remedy:didYouMean(typed,
ENGINE_NAMES)??`The engines are ${ENGINE_NAMES.join(", ")}.`})}function profileText(engine){let{version,image}=containerOf(engine),needsImage=!image&&(ENGINES[engine].container||engine==="generic");return[
`# yaml-language-server: $schema=https://raw.githubusercontent.com/${REPOSITORY}/${MAJOR_TAG}/schema/profile.schema.json`,`engine: ${engine}`,...version?[`version: "${version}"`]:[],...needsImage?["# \
db-matrix has no image for this engine. Name yours, and its URL:","# image: registry/name:tag","# url: jdbc:..."]:[],""].join(`
`)}function workflowText(engines,project,command){let licensed=engines.filter(engine=>containerOf(engine).licence),inputs=[`test-command: ${command??'echo "Put your test command in this workflow." && \
exit 1'}`,...command?.startsWith("npm")?[]:['java-version: "21"'],...project==="."?[]:["project-dir","working-directory"].map(name=>`${name}: ${JSON.stringify(project)}`),...licensed.length>0?["# Read\
 the licence of each of these images, then accept it here:",`# accept-license: ${licensed.join(", ")}`]:[]];return`name: Databases
on: [push, pull_request]
permissions:
  contents: read
jobs:
  databases:
    uses: ${REPOSITORY}/.github/workflows/db-matrix.yml@${MAJOR_TAG}
    with:
${inputs.map(line=>`      ${line}
`).join("")}`}async function init({args,settings:{root,projectDir,cwd},log}){let engines=[...new Set(args.map(engineNamed))],command=TEST_COMMANDS.find(([file])=>kindOf(path.join(projectDir,file)))?.[1],
create=async(file,text,taken)=>{if(kindOf(taken))return print(`kept     ${displayPath(cwd,taken)} (it already exists)`);await mkdir(path.dirname(file),{recursive:!0}),await writeFile(file,text,{flag:"\
wx"}),print(`created  ${displayPath(cwd,file)}`)};for(let engine of engines){let directory=path.join(projectDir,"databases",engine);await create(path.join(directory,"profile.yml"),profileText(engine),
directory)}let workflow=path.join(root,".github","workflows","db-matrix.yml");await create(workflow,workflowText(engines,displayPath(root,projectDir),command),workflow),log.info(`Next: db-matrix run -\
- ${command?.replace("npm ci && ","")??"YOUR-TEST-COMMAND"}`)}export{init};
