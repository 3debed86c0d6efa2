"""modules.py API-JAR LIB VERSION: writes the jar that Gradle expects for each of its modules. All point at all.jar."""
import sys
import zipfile
from pathlib import Path

api, lib, version = zipfile.ZipFile(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]
SUFFIX = "-classpath.properties"
NOT_IN_API = ["java-compiler-plugin", "installation-beacon", "kotlin-dsl", "kotlin-dsl-extensions", "api-metadata"]
LOOKED_UP_BY_NAME = [
    "slf4j-api-1", "jul-to-slf4j-1", "commons-lang-2", "commons-io-2", "guava-32", "kryo-2", "asm-9", "asm-tree-9",
    "javax.inject-1", "native-platform-0", "ant-1",
]


def write_jar(name, manifest="", files=()):
    with zipfile.ZipFile(lib / name, "w") as jar:
        jar.writestr("META-INF/MANIFEST.MF", f"Manifest-Version: 1.0\n{manifest}\n")
        for file, text in files:
            jar.writestr(file, text)


real = ["all.jar"] + sorted(jar.name for pattern in ("groovy*", "kotlin*") for jar in lib.glob(pattern))
modules = {f"gradle-{name}": "projects=\nruntime=\n" for name in NOT_IN_API}
for name in api.namelist():
    if name.endswith(SUFFIX) and "/" not in name:
        modules[name.removesuffix(SUFFIX)] = api.read(name).decode()

libraries = {f"{name}.jar" for name in LOOKED_UP_BY_NAME}
for module, text in modules.items():
    properties = dict(line.split("=", 1) for line in text.splitlines() if "=" in line)
    libraries.update(filter(None, properties["runtime"].split(",")))
    properties["runtime"] = ",".join(real)
    description = "".join(f"{key}={value}\n" for key, value in properties.items())
    write_jar(f"{module}-{version}.jar", "Class-Path: " + "\n  ".join(real) + "\n", [(module + SUFFIX, description)])

# Their classes are in all.jar, but the files must exist.
for name in libraries:
    if not (lib / name).exists():
        write_jar(name)
