"""Compiles the protocol into a descriptor, which unlike generated code suits every release of protobuf."""
import subprocess
import sys
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
PROTOS = HERE.parent.parent / "coupler-proto" / "src" / "main" / "proto"
DESCRIPTOR = HERE / "src" / "spindrift" / "component.binpb"

# A source distribution has no checkout around it, and brings the descriptor along.
if PROTOS.is_dir():
    protoc = [sys.executable, "-m", "grpc_tools.protoc", "-I.", f"--descriptor_set_out={DESCRIPTOR}"]
    subprocess.run([*protoc, "spindrift/v1/component.proto"], cwd=PROTOS, check=True)
elif not DESCRIPTOR.is_file():
    sys.exit(f"{PROTOS} is missing; build in a whole checkout of Spindrift, or from a source distribution.")

setup()
