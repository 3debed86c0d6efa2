import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);
import{stringify}from"./chunk-KYEMRHAQ.js";import{print}from"./chunk-HD4SSTBF.js";import{elementsAt,interpolate,parseXml}from"./chunk-POPL5JPB.js";import{MAJOR_TAG,REPOSITORY}from"./chunk-3ET5I4J2.js";
import"./chunk-TSDEMHXC.js";import{GRADLE_FILES}from"./chunk-3VXSSLRR.js";import{shellWord}from"./chunk-WABYJIWN.js";import{readProperties}from"./chunk-RISOSEMC.js";import"./chunk-JDQMH2LS.js";
import{readText}from"./chunk-6CANKPW3.js";import{majorOf}from"./chunk-MQRHPAJI.js";import{didYouMean}from"./chunk-AIHBCV66.js";import{ENGINES,ENGINE_NAMES,containerOf}from"./chunk-WMAPB42L.js";
import{parseJdbcUrl}from"./chunk-DSV6BVZZ.js";import"./chunk-NM7MEUV2.js";import"./chunk-FRPYT4F7.js";import"./chunk-N6EKGIW2.js";import"./chunk-ITBEO4ST.js";import{byCodeUnit,
displayPath,kindOf}from"./chunk-F4KHWQMT.js";import{UsageError,messageOf}from"./chunk-KOB54DT3.js";import"./chunk-D3MH543Z.js";import{mkdir,writeFile}from"node:fs/promises";import path4 from"node:path";import{readdirSync}from"node:fs";import path from"node:path";var[DEEPEST,MOST_FILES]=[7,2e4],NOT_SEARCHED=/^(\..*|node_modules|vendor|venv|target|build|bin|obj|databases|java|kotlin)$/,LARGEST_FILE=16*1024*1024,ProjectFiles=class{directory;#names;constructor(directory){
this.directory=directory}has(name){return kindOf(path.join(this.directory,name))!==void 0}read(...names){let textOf=name=>{try{return readText(path.join(this.directory,name),LARGEST_FILE)}catch{return""}};
return names.map(textOf).join(`
`)}find(pattern){return this.#names??=this.#list(),this.#names.filter(name=>pattern.test(name))}#list(){let names=[],queue=[""];for(let prefix of queue){if(names.length>MOST_FILES)break;for(let entry of this.#entriesOf(
prefix))entry.isDirectory()?!NOT_SEARCHED.test(entry.name)&&prefix.split("/").length<=DEEPEST&&queue.push(`${prefix}${entry.name}/`):names.push(prefix+entry.name)}return names}#entriesOf(prefix){try{return readdirSync(
path.join(this.directory,prefix),{withFileTypes:!0}).sort((a,b)=>byCodeUnit(a.name,b.name))}catch{return[]}}};function namedIn(text,signs){return Object.keys(signs).filter(name=>signs[name]?.test(text))}
function isMysqlFamily(engine){return["mysql","mariadb","tidb"].includes(engine)}function runnersToolchain(language,files,versionFiles){let file=versionFiles.find(name=>files.has(name));return file?[`\
The workflow uses the runner's own ${language}, not the version in ${file}.`]:[]}var DRIVERS={postgresql:/Npgsql/i,mysql:/MySqlConnector|MySql\.Data|Pomelo|MySql\.EntityFramework/i,sqlserver:/Data\.SqlClient|EntityFrameworkCore\.SqlServer/i,oracle:/Oracle\.(ManagedDataAccess|EntityFramework)/i,
sqlite:/(Data|EntityFrameworkCore)\.Sqlite/i},readDotnet=files=>{if(files.find(/^[^/]+\.(slnx?|[cf]sproj|vbproj)$/).length===0)return;let text=files.read(...files.find(/\.([cf]sproj|vbproj|props)$/)),
settings=files.read(...files.find(/(^|\/)appsettings[\w.]*\.json$/)),connectionName=/"ConnectionStrings"\s*:\s*\{\s*"(\w+)"/.exec(settings)?.[1],hasLogger=/JunitXml\.TestLogger/i.test(text),todo=connectionName?
[]:["Make the tests open the connection string in DB_ADO_NET."];return hasLogger||todo.push('For a report, add the package JunitXml.TestLogger, and --logger "junit;LogFileName=junit.xml".'),{found:[".\
NET"],engines:namedIn(text,DRIVERS),testCommand:hasLogger?'dotnet test --logger "junit;LogFileName=junit.xml"':"dotnet test",installCommand:"dotnet restore",profileKeys:()=>connectionName?{env:{[`Conn\
ectionStrings__${connectionName}`]:"${db.ado-net}"}}:{},todo:[...todo,...runnersToolchain(".NET SDK",files,["global.json"])]}};var DRIVERS2={postgresql:/lib\/pq|jackc\/pgx|driver\/postgres/,mysql:/go-sql-driver\/mysql|driver\/mysql/,sqlserver:/go-mssqldb|driver\/sqlserver/,oracle:/go-ora|godror/,sqlite:/go-sqlite3?|modernc\.org\/sqlite|driver\/sqlite/},
TEST_COMMAND="go run gotest.tools/gotestsum@v1.13.0 --junitfile junit.xml -- -count=1 ./...",readGo=files=>{if(!files.has("go.mod"))return;let[,...inner]=files.find(/(^|\/)go\.mod$/),todo=["Make the t\
ests open DB_GO_DSN, with the driver that DB_ENGINE names."];return inner.length>0&&todo.push(`"./..." does not enter other modules. If the tests are in that of ${inner[0]}, run the command there.`),{
found:["Go"],engines:namedIn(files.read("go.mod",...inner),DRIVERS2),testCommand:TEST_COMMAND,installCommand:"go mod download",todo}};var DEFAULT_JAVA=21,OLDEST_JAVA=8,DRIVERS3={postgresql:/org\.postgresql|quarkus-jdbc-postgresql/,mysql:/mysql-connector|quarkus-jdbc-mysql/,mariadb:/mariadb-java-client|quarkus-jdbc-mariadb/,sqlserver:/mssql-jdbc|quarkus-jdbc-mssql/,
oracle:/\bojdbc\d|quarkus-jdbc-oracle/,db2:/com\.ibm\.db2|quarkus-jdbc-db2/,firebird:/\bjaybird/,hana:/\bngdbc\b/,h2:/com\.h2database|quarkus-jdbc-h2/,hsqldb:/org\.hsqldb/,derby:/org\.apache\.derby|quarkus-jdbc-derby/,
sqlite:/sqlite-jdbc/,duckdb:/duckdb_jdbc/},FRAMEWORKS={"Spring Boot":/org\.springframework\.boot/,Quarkus:/io\.quarkus/,Micronaut:/io\.micronaut/,Hibernate:/hibernate-core|hibernate-entitymanager/},CONFIGURATION=/(^|\/)(application[\w-]*\.(properties|ya?ml)|hibernate\.properties|[\w.-]+\.cfg\.xml|persistence\.xml)$/,
PARTS=[[/^user([._-]?name)?$/i,"username"],[/^(pass(word)?|pwd)$/i,"password"],[/^driver([._-]?class([._-]?name)?)?$/i,"driver-class"]];function engineOfUrl(url){return ENGINE_NAMES.find(name=>ENGINES[name].
url?.test(parseJdbcUrl(url).target))}function connectionProperties(urlKey,properties){let start=urlKey.replace(/(jdbc[._-]?)?(url|uri|connection([._-]?string)?)$/i,""),mapped={[urlKey]:"${db.jdbc-url}"};
for(let key of[...properties.keys()].filter(each=>each.startsWith(start))){let rest=key.slice(start.length).replace(/^jdbc[._-]?/i,""),output=PARTS.find(([pattern])=>pattern.test(rest))?.[1];output&&(mapped[key]=
`\${db.${output}}`)}return mapped}function javaVersionOf(files,inBuild){let pinned=/\d+(\.\d+)?/.exec(files.read(".java-version"))?.[0]??/^java[ =]\D*(\d+(?:\.\d+)?)/m.exec(files.read(".sdkmanrc",".to\
ol-versions"))?.[1];return String(Math.max(majorOf(pinned??inBuild)??DEFAULT_JAVA,OLDEST_JAVA))}function jvmProject(files,build){let{text,properties}=build,configurationFiles=files.find(CONFIGURATION),
configuration=files.read(...configurationFiles).replace(/<!--[\s\S]*?-->|^\s*#.*/gm,""),urls=[text,...properties.values(),configuration].join(`
`).match(/jdbc:[\w:/]+/g)??[],engines=[...namedIn(text,DRIVERS3),...urls.flatMap(url=>engineOfUrl(url)??[])],found=[build.tool,...namedIn(text,FRAMEWORKS)];configurationFiles.some(name=>name.endsWith(
"persistence.xml"))&&found.push("JPA");let urlKeys=[...properties].filter(([,value])=>value.startsWith("jdbc:")).map(([key])=>key),urlKey=urlKeys.find(key=>/test/i.test(key))??urlKeys[0],todo=[];found.
length===1&&!urlKey&&todo.push("Make the tests read DB_JDBC_URL, DB_USERNAME and DB_PASSWORD."),urlKey&&found.push(`a connection in the property ${urlKey}`),urlKeys.length>1&&todo.push(`The profiles s\
et ${urlKey}, and not ${urlKeys.filter(key=>key!==urlKey).join(", ")}. Correct build-properties if the tests use those.`);let profileKeys=engine=>{if(!urlKey)return{};let own=properties.get(urlKey)??"",
{embedded,inMemory}=parseJdbcUrl(own);return embedded&&!inMemory&&engineOfUrl(own)===engine&&engine!=="sqlite"?{}:{"build-properties":connectionProperties(urlKey,properties)}};return{found,engines,testCommand:build.
testCommand,javaVersion:javaVersionOf(files,build.javaVersion),profileKeys,todo}}var TOOLCHAIN=/(?:JavaLanguageVersion\.of|jvmToolchain)\W+(\d+)/,COMPATIBILITY=/sourceCompatibility[^\d\n]*(\d+(?:[._]\d+)?)/,readGradle=files=>{if(![...GRADLE_FILES,"gradlew"].some(name=>files.has(name)))
return;let text=files.read(...files.find(/\.gradle(\.kts)?$|\.versions\.toml$/)).replace(/^\s*\/\/.*/gm,"");return jvmProject(files,{tool:"Gradle",testCommand:`${files.has("gradlew")?"./gradlew":"grad\
le"} test`,text,properties:new Map(Object.entries(readProperties(files.read("gradle.properties")))),javaVersion:(TOOLCHAIN.exec(text)??COMPATIBILITY.exec(text))?.[1]})};import path2 from"node:path";function readPoms(files){let poms=[],names=new Set(["pom.xml"]);for(let name of names){let text=files.read(name);if(text.trim()==="")continue;let root=parseXml(text,path2.join(files.directory,name));poms.
push({text:text.replace(/<!--[\s\S]*?-->/g,""),root});for(let module of[...elementsAt(root,"modules/module"),...elementsAt(root,"subprojects/subproject")]){let place=path2.posix.join(path2.posix.dirname(
name),module.text.trim());names.add(place.endsWith(".xml")?place:path2.posix.join(place,"pom.xml"))}}return poms}function javaVersionIn(text,properties){let filled=value=>{let version=interpolate(value??
"",name=>properties.get(name));return/^\d/.test(version)?version:void 0},release=filled(properties.get("maven.compiler.release")??/<release>([^<]+)/.exec(text)?.[1]);if(release)return Number(release)<=
8?"11":release;let source=properties.get("java.version")??properties.get("maven.compiler.source");return filled(source??/<source>([\d.]+)</.exec(text)?.[1])}var readMaven=files=>{if(!files.has("pom.xm\
l"))return;let poms=readPoms(files),text=poms.map(pom=>pom.text).join(`
`),properties=new Map;for(let place of["properties/*","profiles/profile/properties/*"])for(let{name,text:value}of poms.flatMap(({root})=>elementsAt(root,place)))properties.has(name)||properties.set(name,
value.trim());let testCommand=`${files.has("mvnw")?"./mvnw":"mvn"} -B verify`;return jvmProject(files,{tool:"Maven",testCommand,text,properties,javaVersion:javaVersionIn(text,properties)})};import path3 from"node:path";var DRIVERS4={postgresql:/^(pg|pg-promise|postgres|postgresql|slonik)$/m,mysql:/^mysql2?$/m,mariadb:/^mariadb$/m,sqlserver:/^(mssql|tedious|sqlserver)$/m,oracle:/^oracledb$/m,cockroachdb:/^cockroachdb$/m,
sqlite:/^(sqlite3?|better-sqlite3|@libsql\/client)$/m},NODE_REPORTERS="--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml";function readManifest(files){
try{return JSON.parse(files.read("package.json"))??{}}catch(error){let file=path3.join(files.directory,"package.json");throw new UsageError(`This is not JSON: ${messageOf(error)}`,{file,remedy:"Correc\
t the file."})}}function packageManager(files){return files.has("pnpm-lock.yaml")?{name:"pnpm",install:"corepack enable && pnpm install",test:"pnpm test",beforeFlags:""}:files.has("yarn.lock")?{name:"\
Yarn",install:"corepack enable && yarn install",test:"yarn test",beforeFlags:""}:{name:"npm",install:files.has("package-lock.json")?"npm ci":"npm install",test:"npm test",beforeFlags:" --"}}function reportFlags(script,packages){
let last=script.split(/&&|\|\||[;|]/).at(-1)??"";if(/\bvitest\b/.test(last))return"--run --reporter=default --reporter=junit --outputFile.junit=junit.xml";if(/\bmocha\b/.test(last))return"--reporter=x\
unit --reporter-option=output=junit.xml";if(/\bjest\b/.test(last)&&packages.includes("jest-junit"))return"--reporters=default --reporters=jest-junit"}var readNode=files=>{if(!files.has("package.json"))
return;let{scripts,dependencies,devDependencies,optionalDependencies}=readManifest(files),packages=Object.keys({...dependencies,...devDependencies,...optionalDependencies}),providers=[...files.read(...files.
find(/\.prisma$/)).matchAll(/provider\s*=\s*"(\w+)"/g)].map(([,name])=>name),manager=packageManager(files),script=String(scripts?.test??""),todo=["Make the tests connect to DATABASE_URL, if they do no\
t yet."],flags=reportFlags(script,packages),testCommand=manager.test;script===""?todo.push('Add a "test" script to package.json.'):/junit/i.test(script)?todo.push('If the report is not named junit*.xm\
l, name it in the "reports" input.'):flags?testCommand=`${manager.test}${manager.beforeFlags} ${flags}`:/\s--test(\s|$)/.test(script)&&!script.includes("--test-reporter")?testCommand=`NODE_OPTIONS="${NODE_REPORTERS}\
" ${manager.test}`:/\bjest\b/.test(script)?todo.push("For a report, install jest-junit, and add --reporters=default --reporters=jest-junit."):todo.push("Make the test command write JUnit XML to junit.\
xml. Until then only its exit code counts.");let usesPrisma=providers.length>0,hasOnlyMariadb=packages.includes("mariadb")&&!packages.some(name=>/^mysql2?$/.test(name));return{found:usesPrisma?[manager.
name,"Prisma"]:[manager.name],engines:namedIn([...packages,...providers].join(`
`),DRIVERS4),testCommand,installCommand:manager.install,profileKeys(engine){return usesPrisma?engine==="sqlite"?{"url-scheme":"file"}:{}:hasOnlyMariadb&&isMysqlFamily(engine)?{"url-scheme":"mariadb"}:
{}},todo:[...todo,...runnersToolchain("Node",files,[".nvmrc",".node-version"])]}};var MANIFESTS=["pyproject.toml","setup.py","setup.cfg","Pipfile","tox.ini","pytest.ini","manage.py"],REQUIREMENTS=/^([\w-]*requirements[\w.-]*|requirements\/[\w.-]+)\.txt$/,DRIVERS5={postgresql:/psycopg|asyncpg|pg8000|backends\.postg/i,
mysql:/mysqlclient|pymysql|aiomysql|asyncmy|mysql-connector|backends\.mysql/i,mariadb:/(^|["'])mariadb\s*([<>=~"']|$)/m,sqlserver:/pymssql|mssql-django/i,oracle:/oracledb|cx.oracle|backends\.oracle/i,
sqlite:/aiosqlite|backends\.sqlite3|sqlite:\/\//i},POSTGRES_DRIVERS={psycopg2:/psycopg2/i,psycopg:/psycopg/i,asyncpg:/asyncpg/i,pg8000:/pg8000/i},MYSQL_DRIVERS={pymysql:/pymysql/i,mysqlconnector:/mysql-connector/i,
aiomysql:/aiomysql/i,asyncmy:/asyncmy/i};function sqlAlchemyScheme(engine,text){let schemeOf=(dialect,drivers)=>{let[driver]=namedIn(text,drivers);return driver&&`${dialect}+${driver}`};return engine===
"postgresql"?schemeOf("postgresql",POSTGRES_DRIVERS):isMysqlFamily(engine)&&!/mysqlclient/i.test(text)?schemeOf("mysql",MYSQL_DRIVERS):engine==="sqlite"?schemeOf("sqlite",{aiosqlite:/aiosqlite/i}):void 0}
function pipArguments(files){let words=files.find(REQUIREMENTS).map(name=>`-r ${name}`),pyproject=files.read("pyproject.toml"),keyIn=table=>{let body=pyproject.split(`[${table}]`)[1]?.split(/^\[/m)[0]??
"";return["test","tests","testing","ci","dev"].find(key=>new RegExp(`^${key}\\s*=`,"m").test(body))},[extra,group]=[keyIn("project.optional-dependencies"),keyIn("dependency-groups")];return(/^\[project\]/m.
test(pyproject)||files.has("setup.py"))&&words.push(extra?`-e ".[${extra}]"`:"-e ."),group&&words.push(`--group ${group}`),words}function environmentOf(files,usesPytest){if(files.has("uv.lock"))return{
install:"pipx install uv && uv sync",python:"uv run python"};if(files.has("poetry.lock"))return{install:"pipx install poetry && poetry install",python:"poetry run python"};let words=[...pipArguments(files),
...usesPytest?["pytest"]:[]];return{install:`${words.some(word=>word.startsWith("--group"))?"python -m pip install --upgrade pip && ":""}python -m pip install ${words.join(" ")||"django"}`,python:"pyt\
hon"}}var readPython=files=>{let manifests=[...MANIFESTS.filter(name=>files.has(name)),...files.find(REQUIREMENTS)];if(manifests.length===0)return;let text=files.read(...manifests,...files.find(/settings[\w/]*\.py$/)).
replace(/^\s*#.*/gm,""),frameworks=namedIn(text,{Django:/django/i,SQLAlchemy:/sqlalchemy/i}),usesPytest=/pytest/i.test(text)||!files.has("manage.py"),{install,python}=environmentOf(files,usesPytest),todo=[
frameworks.includes("Django")?"Make Django's settings read DATABASE_URL, with dj-database-url or django-environ, if they do not yet.":"Make the tests connect to DATABASE_URL, if they do not yet."];return usesPytest||
todo.push('"manage.py test" writes no report. With pytest-django, use: python -m pytest --junitxml=junit.xml'),{found:["Python",...frameworks],engines:namedIn(text,DRIVERS5),testCommand:usesPytest?`${python}\
 -m pytest --junitxml=junit.xml`:`${python} manage.py test --noinput`,installCommand:install,profileKeys(engine){let scheme=frameworks[0]==="SQLAlchemy"&&sqlAlchemyScheme(engine,text);return scheme?{"\
url-scheme":scheme}:{}},todo:[...todo,...runnersToolchain("Python",files,[".python-version"])]}};var DRIVERS6={postgresql:/["']pg["']|adapter: *postg/,mysql:/["'](mysql2|trilogy)["']|adapter: *(mysql2|trilogy)/,sqlserver:/["']tiny_tds["']|adapter: *sqlserver/,sqlite:/["']sqlite3["']|adapter: *sqlite3/},
RSPEC_REPORT="--format progress --format RspecJunitFormatter --out junit.xml",readRuby=files=>{if(!files.has("Gemfile"))return;let text=files.read("Gemfile","config/database.yml",...files.find(/^[^/]+\.gemspec$/)).
replace(/^\s*#.*/gm,""),usesActiveRecord=/["'](rails|activerecord)["']/.test(text),todo=usesActiveRecord?[]:["Make the tests connect to DATABASE_URL, if they do not yet."],testCommand=files.has("bin/r\
ails")?"bin/rails test":"bundle exec rake test";return/rspec_junit_formatter/.test(text)?testCommand=`bundle exec rspec ${RSPEC_REPORT}`:/rspec/.test(text)?(testCommand="bundle exec rspec",todo.push(`\
For a report, add the gem rspec_junit_formatter, and ${RSPEC_REPORT} to the command.`)):/minitest-reporters/.test(text)?testCommand=`MINITEST_REPORTER=JUnitReporter ${testCommand}`:todo.push("For a re\
port, add the gem minitest-reporters, and use its JUnitReporter."),{found:usesActiveRecord?["Ruby","Active Record"]:["Ruby"],engines:namedIn(text,DRIVERS6),testCommand,installCommand:"(command -v bund\
le || sudo gem install bundler) && bundle config set --local path vendor/bundle && bundle install",profileKeys(engine){return isMysqlFamily(engine)?{"url-scheme":/trilogy/.test(text)?"trilogy":"mysql2"}:
engine==="sqlite"&&usesActiveRecord?{"url-scheme":"sqlite3"}:{}},todo:[...todo,...runnersToolchain("Ruby",files,[".ruby-version"])]}};var DRIVERS7={postgresql:/\bpostgres\b/,mysql:/\bmysql(_async)?\b/,sqlserver:/\btiberius\b/,sqlite:/\b(ru)?sqlite\b/},readRust=files=>{if(!files.has("Cargo.toml"))return;let text=files.read(...files.find(
/(^|\/)Cargo\.toml$/)).replace(/^\s*#.*/gm,""),reportingProfile=/^\[profile\.([\w-]+)\.junit\]/m.exec(files.read(".config/nextest.toml"))?.[1],todo=["Make the tests connect to DATABASE_URL, if they do\
 not yet."];return reportingProfile||todo.push('"cargo test" writes no report. cargo-nextest does, given [profile.ci.junit] with path = "junit.xml".'),{found:["Rust"],engines:namedIn(text,DRIVERS7),testCommand:reportingProfile?
`cargo nextest run --profile ${reportingProfile}`:"cargo test",installCommand:reportingProfile?"cargo install --locked cargo-nextest":"cargo fetch",profileKeys:engine=>engine==="sqlite"&&/\bdiesel\b/.
test(text)?{"url-scheme":"file"}:{},todo}};var OTHER_READERS=[readGo,readRust,readDotnet,readRuby,readPython,readNode];function readProject(directory){let files=new ProjectFiles(directory),jvm=files.has("gradlew")&&!files.has("mvnw")?readGradle(
files):readMaven(files)??readGradle(files);if(jvm)return jvm;let candidates=OTHER_READERS.flatMap(read=>read(files)??[]);return candidates.find(({engines})=>engines.length>0)??candidates[0]}var SCHEMA=`https://raw.githubusercontent.com/${REPOSITORY}/${MAJOR_TAG}/schema/profile.schema.json`,NO_COMMAND='echo "Put your test command in this workflow." && exit 1';function yamlLines(keys){return Object.
keys(keys).length>0?stringify(keys,{lineWidth:0}).trimEnd().split(`
`):[]}function needsImage(engine){return!containerOf(engine).image&&(!!ENGINES[engine].container||engine==="generic")}function needsLicence(engine){return!!containerOf(engine).licence}function profileText(engine,project){
let lines=[`# yaml-language-server: $schema=${SCHEMA}`,`engine: ${engine}`],{version}=containerOf(engine);return version&&lines.push(`version: "${version}"`),project&&!project.javaVersion&&lines.push(
"dependencies: [] # the tests use no JDBC driver"),lines.push(...yamlLines(project?.profileKeys?.(engine)??{})),needsImage(engine)&&(lines.push("# db-matrix has no image for this engine. Name yours, a\
nd its URL:"),lines.push("# image: registry/name:tag","# url: jdbc:...")),`${lines.join(`
`)}
`}function workflowText(engines,project,directory){let inputs={};project?.installCommand&&(inputs["build-command"]=project.installCommand),inputs["test-command"]=project?.testCommand??NO_COMMAND,project?.
javaVersion&&(inputs["java-version"]=project.javaVersion),directory!=="."&&(inputs["project-dir"]=directory,inputs["working-directory"]=directory);let lines=yamlLines(inputs),licensed=engines.filter(needsLicence);
return licensed.length>0&&(lines.push("# Read the licence of each of these images, then accept it here:"),lines.push(`# accept-license: ${licensed.join(", ")}`)),`name: Databases
on: [push, pull_request]
permissions:
  contents: read
jobs:
  databases:
    uses: ${REPOSITORY}/.github/workflows/db-matrix.yml@${MAJOR_TAG}
    with:
${lines.map(line=>`      ${line}
`).join("")}`}function engineNamed(typed){let engine=ENGINE_NAMES.find(name=>name===typed.toLowerCase());if(engine)return engine;throw new UsageError(`"${typed}" is not an engine.`,{remedy:didYouMean(typed,ENGINE_NAMES)??
`The engines are ${ENGINE_NAMES.join(", ")}.`})}function enginesFor(typed,project){let engines=typed.length>0?typed.map(engineNamed):project?.engines??[];if(engines.length>0)return[...new Set(engines)];
throw new UsageError("No engine is named, and the project's files name no database driver.",{remedy:`Name some: db-matrix init postgresql mysql. The engines are ${ENGINE_NAMES.join(", ")}.`})}async function create(file,text,taken,cwd){
if(kindOf(taken))return print(`kept     ${displayPath(cwd,taken)} (it already exists)`);await mkdir(path4.dirname(file),{recursive:!0}),await writeFile(file,text,{flag:"wx"}),print(`created  ${displayPath(
cwd,file)}`)}function leftToDo(engines,project){return[...project?.todo??["Put your test command in the workflow, and make the tests connect to DATABASE_URL."],...engines.filter(needsImage).map(engine=>`\
Name an image in the profile ${engine}.`),...engines.filter(needsLicence).map(engine=>`Read the licence of ${engine}'s image, then accept it: --accept-license ${engine}, and in the workflow.`)]}function nextCommand(project,directory){
let command=project?.testCommand??"YOUR-TEST-COMMAND",run=`db-matrix run -- ${/^\w+=/.test(command)?shellWord(command):command}`;return directory==="."?run:`cd ${shellWord(directory)} && ${run}`}async function init({
args,settings:{root,projectDir,cwd},log}){let project=readProject(projectDir),engines=enginesFor(args,project);project&&log.info(`Found ${project.found.join(", ")}${project.javaVersion?`, Java ${project.
javaVersion}`:""}`),project?.engines.length&&log.info(`Its files name ${[...new Set(project.engines)].join(", ")}`);for(let engine of engines){let directory=path4.join(projectDir,"databases",engine);await create(
path4.join(directory,"profile.yml"),profileText(engine,project),directory,cwd)}let workflow=path4.join(root,".github","workflows","db-matrix.yml");await create(workflow,workflowText(engines,project,displayPath(
root,projectDir)),workflow,cwd);let todo=leftToDo(engines,project);todo.length>0&&log.info(["Left to do:",...todo.map(item=>`  - ${item}`)].join(`
`)),log.info(`Next: ${nextCommand(project,displayPath(cwd,projectDir))}`)}export{init};
