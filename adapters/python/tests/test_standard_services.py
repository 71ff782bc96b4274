"""BMI, health and reflection, for a client that has no .proto file and learns the messages from the server."""
import grpc
import numpy as np
import pytest
from google.protobuf import descriptor_pb2, descriptor_pool, wrappers_pb2
from numpy.testing import assert_allclose
from worlds import CALM, HEAT, HEAT_CAPACITY, SST, pond_temperature

from spindrift._protocol import CALLS, message_class


@pytest.fixture
def channel(address):
    with grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as opened:
        yield opened


def reflect(channel, symbol, version="v1"):
    """Returns the file that defines a symbol. The symbol is field 4 of the request, whose tag is 0x22."""
    request = b"\x22" + wrappers_pb2.StringValue(value=symbol).SerializeToString()[1:]
    method = f"/grpc.reflection.{version}.ServerReflection/ServerReflectionInfo"
    [answer] = channel.stream_stream(method)(iter([request]), timeout=60)
    return message_class(answer_type()).FromString(answer).files.file


def answer_type():
    """Field 4 of the answer holds files as a FileDescriptorSet does."""
    field = descriptor_pb2.FieldDescriptorProto
    file = descriptor_pb2.FileDescriptorProto(name="answer.proto", dependency=[descriptor_pb2.DESCRIPTOR.name])
    file.message_type.add(name="Answer").field.add(
        name="files", number=4, label=field.LABEL_OPTIONAL, type=field.TYPE_MESSAGE,
        type_name=".google.protobuf.FileDescriptorSet",
    )
    imported = descriptor_pb2.FileDescriptorProto.FromString(descriptor_pb2.DESCRIPTOR.serialized_pb)
    return pool_of([imported, file]).FindMessageTypeByName("Answer")


def pool_of(files):
    pool = descriptor_pool.DescriptorPool()
    for file in files:
        pool.AddSerializedFile(file.SerializeToString())
    return pool


class Service:
    """Calls the unary methods of a service that reflection describes."""

    def __init__(self, channel, name):
        self.channel = channel
        self.pool = pool_of(reflect(channel, name))
        self.descriptor = self.pool.FindServiceByName(name)

    def __getattr__(self, name):
        method = self.descriptor.methods_by_name[name]
        request, response = message_class(method.input_type), message_class(method.output_type)
        stub = self.channel.unary_unary(
            f"/{self.descriptor.full_name}/{name}", request.SerializeToString, response.FromString
        )
        return lambda **fields: stub(request(**fields), timeout=60)


@pytest.mark.parametrize("version", ["v1", "v1alpha"])
def test_reflection_gives_the_calls_that_this_package_was_built_with(channel, version):
    [file] = reflect(channel, "spindrift.v1.ComponentService", version)
    assert [method.name for method in file.service[0].method] == list(CALLS)


def test_health_knows_the_server_and_both_services(channel):
    health = Service(channel, "grpc.health.v1.Health")
    for name in "", "spindrift.v1.ComponentService", "bmi.BmiService":
        answer = health.Check(service=name)
        assert answer.status == answer.SERVING


def test_a_bmi_client_warms_the_pond_by_flux_times_time_over_capacity(channel):
    model = Service(channel, "bmi.BmiService")
    assert len(model.descriptor.methods) == 40
    model.initialize(config_file="pond.yaml")
    grid = model.getVarGrid(name=SST).grid_id
    nodes = np.reshape(model.getGridFaceNodes(grid_id=grid).face_nodes, (-1, 3))
    x, y = (np.array(call(grid_id=grid).coordinates)[nodes].mean(axis=1) for call in (model.getGridX, model.getGridY))
    for name, value in {HEAT: 500, **CALM}.items():
        model.setValue(name=name, values_double={"values": [value] * len(nodes)})
    model.updateUntil(time=7200)
    assert (model.getCurrentTime().time, model.getVarUnits(name=SST).units) == (7200, "K")
    warming = model.getValue(name=SST).values_double.values - (273.15 + pond_temperature(x, y))
    assert_allclose(warming, 500 * 7200 / HEAT_CAPACITY, rtol=1e-9)
    model.finalize()
