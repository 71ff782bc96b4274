"""The messages of ``spindrift.v1``, made from the descriptor that the build compiles from component.proto."""
from __future__ import annotations

from importlib import resources
from typing import Any

from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

# A pool of its own leaves a program free to import generated code for the same protocol.
_POOL = descriptor_pool.DescriptorPool()
_FILES = descriptor_pb2.FileDescriptorSet.FromString((resources.files("spindrift") / "component.binpb").read_bytes())
_POOL.AddSerializedFile(_FILES.file[0].SerializeToString())

SERVICE = _POOL.FindServiceByName("spindrift.v1.ComponentService")


def message_class(descriptor: Any) -> Any:
    if hasattr(message_factory, "GetMessageClass"):
        return message_factory.GetMessageClass(descriptor)
    # Before protobuf 4.22.
    return message_factory.MessageFactory(descriptor.file.pool).GetPrototype(descriptor)


#: The classes of each call's request and response.
CALLS: dict[str, tuple[Any, Any]] = {
    method.name: (message_class(method.input_type), message_class(method.output_type)) for method in SERVICE.methods
}
