package org.spindrift.server;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import io.grpc.stub.StreamObserver;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.spindrift.coupling.Refusal;
import org.spindrift.proto.bmi.BmiServiceGrpc;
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
import org.spindrift.proto.bmi.GridRequest;

/** The calls of {@code bmi.BmiService} that describe the model's one grid. */
abstract class BmiGridCalls extends BmiServiceGrpc.BmiServiceImplBase {
    static final int GRID = 0;

    /** Answers a question about the present model. */
    abstract <A> void answer(StreamObserver<A> client, Function<BmiModel, A> question);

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

    private static List<Long> longs(int[] values) {
        return Longs.asList(Arrays.stream(values).asLongStream().toArray());
    }
}
