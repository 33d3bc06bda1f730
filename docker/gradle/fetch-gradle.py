"""Installs conda-forge's build of Gradle, without the JDK that it depends on. Usage: fetch-gradle.py PREFIX"""

import asyncio
import sys

import rattler


async def install(prefix: str) -> None:
    machine = rattler.VirtualPackage.detect()
    packages = await rattler.solve(["conda-forge"], ["gradle==9.3.1"], virtual_packages=machine)
    gradle = [package for package in packages if package.name.normalized == "gradle"]
    await rattler.install(gradle, target_prefix=prefix, show_progress=False)


asyncio.run(install(sys.argv[1]))
