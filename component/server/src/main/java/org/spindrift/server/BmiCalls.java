package org.spindrift.server;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import io.grpc.stub.StreamObserver;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Refusal;
import org.spindrift.proto.bmi.BmiServiceGrpc;
import org.spindrift.proto.bmi.DoubleArrayMessage;
import org.spindrift.proto.bmi.Empty;
import org.spindrift.proto.bmi.FloatArrayMessage;
import org.spindrift.proto.bmi.GetComponentNameResponse;
import org.spindrift.proto.bmi.GetCountResponse;
import org.spindrift.proto.bmi.GetGridEdgeNodesResponse;
import org.spindrift.proto.bmi.GetGridFaceEdgesResponse;
import org.spindrift.proto.bmi.GetGridFaceNodesResponse;
import org.spindrift.proto.bmi.GetGridNodesPerFaceResponse;
import org.spindrift.proto.bmi.GetGridOriginResponse;
import org.spindrift.proto.bmi.GetGridPointsResponse;
import org.spindrift.proto.bmi.GetGridRankResponse;
import org.spindrift.proto.bmi.GetGridShapeResponse;
import org.spindrift.proto.bmi.GetGridSizeResponse;
import org.spindrift.proto.bmi.GetGridSpacingResponse;
import org.spindrift.proto.bmi.GetGridTypeResponse;
import org.spindrift.proto.bmi.GetTimeResponse;
import org.spindrift.proto.bmi.GetTimeStepResponse;
import org.spindrift.proto.bmi.GetTimeUnitsResponse;
import org.spindrift.proto.bmi.GetValueAtIndicesRequest;
import org.spindrift.proto.bmi.GetValueAtIndicesResponse;
import org.spindrift.proto.bmi.GetValueResponse;
import org.spindrift.proto.bmi.GetVarGridResponse;
import org.spindrift.proto.bmi.GetVarItemSizeResponse;
import org.spindrift.proto.bmi.GetVarLocationResponse;
import org.spindrift.proto.bmi.GetVarNBytesResponse;
import org.spindrift.proto.bmi.GetVarNamesResponse;
import org.spindrift.proto.bmi.GetVarRequest;
import org.spindrift.proto.bmi.GetVarTypeResponse;
import org.spindrift.proto.bmi.GetVarUnitsResponse;
import org.spindrift.proto.bmi.GridRequest;
import org.spindrift.proto.bmi.InitializeRequest;
import org.spindrift.proto.bmi.IntArrayMessage;
import org.spindrift.proto.bmi.SetValueAtIndicesRequest;
import org.spindrift.proto.bmi.SetValueRequest;

/** The calls of {@code bmi.BmiService}. They name no instance, so a server has one such model at a time. */
final class BmiCalls extends BmiServiceGrpc.BmiServiceImplBase {
    private static final int GRID = 0;

    private final Instances instances;
    private final ComponentFactory factory;
    private final Root root;
    private final Replies replies;
    private @Nullable BmiModel current;

    BmiCalls(Instances instances, ComponentFactory factory, Resources resources) {
        this.instances = instances;
        this.factory = factory;
        this.root = resources.root();
        this.replies = new Replies(resources);
    }

    @Override
    public void initialize(InitializeRequest request, StreamObserver<Empty> client) {
        replies.answer(client, () -> replace(BmiModel.open(request.getConfigFile(), root, factory, instances)));
    }

    @Override
    public void update(Empty request, StreamObserver<Empty> client) {
        act(client, BmiModel::update);
    }

    @Override
    public void updateUntil(GetTimeResponse request, StreamObserver<Empty> client) {
        act(client, model -> model.updateUntil(request.getTime()));
    }

    @Override
    public void finalize(Empty request, StreamObserver<Empty> client) {
        replies.answer(client, () -> replace(null));
    }

    @Override
    public void getComponentName(Empty request, StreamObserver<GetComponentNameResponse> client) {
        answer(
                client,
                model -> GetComponentNameResponse.newBuilder()
                        .setName(model.name())
                        .build());
    }

    @Override
    public void getInputItemCount(Empty request, StreamObserver<GetCountResponse> client) {
        answer(
                client,
                model -> GetCountResponse.newBuilder()
                        .setCount(model.inputNames().size())
                        .build());
    }

    @Override
    public void getOutputItemCount(Empty request, StreamObserver<GetCountResponse> client) {
        answer(
                client,
                model -> GetCountResponse.newBuilder()
                        .setCount(model.outputNames().size())
                        .build());
    }

    @Override
    public void getInputVarNames(Empty request, StreamObserver<GetVarNamesResponse> client) {
        answer(
                client,
                model -> GetVarNamesResponse.newBuilder()
                        .addAllNames(model.inputNames())
                        .build());
    }

    @Override
    public void getOutputVarNames(Empty request, StreamObserver<GetVarNamesResponse> client) {
        answer(
                client,
                model -> GetVarNamesResponse.newBuilder()
                        .addAllNames(model.outputNames())
                        .build());
    }

    @Override
    public void getTimeUnits(Empty request, StreamObserver<GetTimeUnitsResponse> client) {
        answer(
                client,
                model -> GetTimeUnitsResponse.newBuilder()
                        .setUnits(model.timeUnits())
                        .build());
    }

    @Override
    public void getTimeStep(Empty request, StreamObserver<GetTimeStepResponse> client) {
        answer(
                client,
                model -> GetTimeStepResponse.newBuilder()
                        .setInterval(model.timeStep())
                        .build());
    }

    @Override
    public void getCurrentTime(Empty request, StreamObserver<GetTimeResponse> client) {
        answer(
                client,
                model -> GetTimeResponse.newBuilder()
                        .setTime(model.currentTime())
                        .build());
    }

    @Override
    public void getStartTime(Empty request, StreamObserver<GetTimeResponse> client) {
        answer(client, model -> GetTimeResponse.newBuilder().setTime(0).build());
    }

    @Override
    public void getEndTime(Empty request, StreamObserver<GetTimeResponse> client) {
        answer(
                client,
                model -> GetTimeResponse.newBuilder().setTime(model.endTime()).build());
    }

    @Override
    public void getVarGrid(GetVarRequest request, StreamObserver<GetVarGridResponse> client) {
        aboutVariable(
                request,
                client,
                variable -> GetVarGridResponse.newBuilder().setGridId(GRID).build());
    }

    @Override
    public void getVarType(GetVarRequest request, StreamObserver<GetVarTypeResponse> client) {
        aboutVariable(
                request,
                client,
                variable -> GetVarTypeResponse.newBuilder().setType("float64").build());
    }

    @Override
    public void getVarItemSize(GetVarRequest request, StreamObserver<GetVarItemSizeResponse> client) {
        aboutVariable(
                request,
                client,
                variable -> GetVarItemSizeResponse.newBuilder()
                        .setSize(Double.BYTES)
                        .build());
    }

    @Override
    public void getVarUnits(GetVarRequest request, StreamObserver<GetVarUnitsResponse> client) {
        aboutVariable(
                request,
                client,
                variable -> GetVarUnitsResponse.newBuilder()
                        .setUnits(variable.unit())
                        .build());
    }

    @Override
    public void getVarNBytes(GetVarRequest request, StreamObserver<GetVarNBytesResponse> client) {
        aboutVariable(
                request,
                client,
                variable -> GetVarNBytesResponse.newBuilder()
                        .setNbytes((long) Double.BYTES * model().mesh().faces())
                        .build());
    }

    @Override
    public void getVarLocation(GetVarRequest request, StreamObserver<GetVarLocationResponse> client) {
        aboutVariable(
                request,
                client,
                variable -> GetVarLocationResponse.newBuilder()
                        .setLocation(GetVarLocationResponse.Location.FACE)
                        .build());
    }

    @Override
    public void getValue(GetVarRequest request, StreamObserver<GetValueResponse> client) {
        answer(
                client,
                model -> GetValueResponse.newBuilder()
                        .setValuesDouble(array(model.get(request.getName())))
                        .build());
    }

    @Override
    public void getValueAtIndices(GetValueAtIndicesRequest request, StreamObserver<GetValueAtIndicesResponse> client) {
        answer(
                client,
                model -> GetValueAtIndicesResponse.newBuilder()
                        .setValuesDouble(array(model.get(request.getName(), request.getIndicesList())))
                        .build());
    }

    @Override
    public void setValue(SetValueRequest request, StreamObserver<Empty> client) {
        double[] values = values(request.getValuesInt(), request.getValuesFloat(), request.getValuesDouble());
        act(client, model -> model.set(request.getName(), values));
    }

    @Override
    public void setValueAtIndices(SetValueAtIndicesRequest request, StreamObserver<Empty> client) {
        double[] values = values(request.getValuesInt(), request.getValuesFloat(), request.getValuesDouble());
        act(client, model -> model.set(request.getName(), request.getIndicesList(), values));
    }

    @Override
    public void getGridSize(GridRequest request, StreamObserver<GetGridSizeResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridSizeResponse.newBuilder()
                        .setSize(mesh.x().length)
                        .build());
    }

    @Override
    public void getGridType(GridRequest request, StreamObserver<GetGridTypeResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridTypeResponse.newBuilder().setType("unstructured").build());
    }

    @Override
    public void getGridRank(GridRequest request, StreamObserver<GetGridRankResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridRankResponse.newBuilder().setRank(2).build());
    }

    @Override
    public void getGridShape(GridRequest request, StreamObserver<GetGridShapeResponse> client) {
        onlyForStructuredGrids(request, client, "shape");
    }

    @Override
    public void getGridSpacing(GridRequest request, StreamObserver<GetGridSpacingResponse> client) {
        onlyForStructuredGrids(request, client, "spacing");
    }

    @Override
    public void getGridOrigin(GridRequest request, StreamObserver<GetGridOriginResponse> client) {
        onlyForStructuredGrids(request, client, "origin");
    }

    @Override
    public void getGridX(GridRequest request, StreamObserver<GetGridPointsResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridPointsResponse.newBuilder()
                        .addAllCoordinates(Doubles.asList(mesh.x()))
                        .build());
    }

    @Override
    public void getGridY(GridRequest request, StreamObserver<GetGridPointsResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridPointsResponse.newBuilder()
                        .addAllCoordinates(Doubles.asList(mesh.y()))
                        .build());
    }

    @Override
    public void getGridZ(GridRequest request, StreamObserver<GetGridPointsResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridPointsResponse.newBuilder()
                        .addAllCoordinates(Collections.nCopies(mesh.x().length, 0.0))
                        .build());
    }

    @Override
    public void getGridNodeCount(GridRequest request, StreamObserver<GetCountResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetCountResponse.newBuilder().setCount(mesh.x().length).build());
    }

    @Override
    public void getGridEdgeCount(GridRequest request, StreamObserver<GetCountResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetCountResponse.newBuilder()
                        .setCount(mesh.edgeNodes().length / 2)
                        .build());
    }

    @Override
    public void getGridFaceCount(GridRequest request, StreamObserver<GetCountResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetCountResponse.newBuilder().setCount(mesh.faces()).build());
    }

    @Override
    public void getGridEdgeNodes(GridRequest request, StreamObserver<GetGridEdgeNodesResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridEdgeNodesResponse.newBuilder()
                        .addAllEdgeNodes(longs(mesh.edgeNodes()))
                        .build());
    }

    @Override
    public void getGridFaceNodes(GridRequest request, StreamObserver<GetGridFaceNodesResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridFaceNodesResponse.newBuilder()
                        .addAllFaceNodes(longs(mesh.faceNodes()))
                        .build());
    }

    @Override
    public void getGridFaceEdges(GridRequest request, StreamObserver<GetGridFaceEdgesResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridFaceEdgesResponse.newBuilder()
                        .addAllFaceEdges(longs(mesh.faceEdges()))
                        .build());
    }

    @Override
    public void getGridNodesPerFace(GridRequest request, StreamObserver<GetGridNodesPerFaceResponse> client) {
        aboutGrid(
                request,
                client,
                mesh -> GetGridNodesPerFaceResponse.newBuilder()
                        .addAllNodesPerFace(longs(mesh.nodesPerFace()))
                        .build());
    }

    private synchronized Empty replace(@Nullable BmiModel next) {
        BmiModel earlier = current;
        current = next;
        if (earlier != null) {
            earlier.close();
        }
        return Empty.getDefaultInstance();
    }

    private synchronized BmiModel model() {
        if (current == null) {
            throw Refusal.outOfOrder("there is no model yet; call initialize with a case's path first.");
        }
        return current;
    }

    private synchronized <A> void answer(StreamObserver<A> client, Function<BmiModel, A> question) {
        replies.answer(client, () -> question.apply(model()));
    }

    private void act(StreamObserver<Empty> client, Consumer<BmiModel> action) {
        answer(client, model -> {
            action.accept(model);
            return Empty.getDefaultInstance();
        });
    }

    private <A> void aboutVariable(GetVarRequest request, StreamObserver<A> client, Function<Port, A> question) {
        answer(client, model -> question.apply(model.variable(request.getName())));
    }

    private <A> void aboutGrid(GridRequest request, StreamObserver<A> client, Function<BmiMesh, A> question) {
        answer(client, model -> {
            if (request.getGridId() != GRID) {
                throw Refusal.badArgument(
                        "there is no grid %d; every variable is on grid %d.", request.getGridId(), GRID);
            }
            return question.apply(model.mesh());
        });
    }

    private <A> void onlyForStructuredGrids(GridRequest request, StreamObserver<A> client, String property) {
        aboutGrid(request, client, mesh -> {
            throw Refusal.badArgument(
                    "grid %d is unstructured and has no %s; ask for its nodes and faces.", GRID, property);
        });
    }

    /** A request fills one of the three. */
    private static double[] values(IntArrayMessage ints, FloatArrayMessage floats, DoubleArrayMessage doubles) {
        return Doubles.concat(
                Doubles.toArray(ints.getValuesList()),
                Doubles.toArray(floats.getValuesList()),
                Doubles.toArray(doubles.getValuesList()));
    }

    private static DoubleArrayMessage array(double[] values) {
        return DoubleArrayMessage.newBuilder()
                .addAllValues(Doubles.asList(values))
                .build();
    }

    private static List<Long> longs(int[] values) {
        return Longs.asList(Arrays.stream(values).asLongStream().toArray());
    }
}
