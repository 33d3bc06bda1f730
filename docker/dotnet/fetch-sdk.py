"""Installs conda-forge's build of the .NET SDK. Usage: fetch-sdk.py IMAGE PREFIX"""

import asyncio
import sys

import rattler

VERSIONS: dict[str, str] = {"dotnet": "8.0.408", "dotnet10": "10.0.401"}


async def install(image: str, prefix: str) -> None:
    machine = rattler.VirtualPackage.detect()
    packages = await rattler.solve(["conda-forge"], [f"dotnet-sdk=={VERSIONS[image]}"], virtual_packages=machine)
    await rattler.install(packages, target_prefix=prefix, show_progress=False)


asyncio.run(install(sys.argv[1], sys.argv[2]))
