"""Installs conda-forge's build of the .NET SDK. Usage: fetch-sdk.py PREFIX"""

import asyncio
import sys

import rattler


async def install(prefix: str) -> None:
    machine = rattler.VirtualPackage.detect()
    packages = await rattler.solve(["conda-forge"], ["dotnet-sdk==8.0.408"], virtual_packages=machine)
    await rattler.install(packages, target_prefix=prefix, show_progress=False)


asyncio.run(install(sys.argv[1]))
