package org.spindrift.server;

import com.google.common.primitives.Doubles;
import io.grpc.stub.StreamObserver;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Refusal;
import org.spindrift.proto.bmi.DoubleArrayMessage;
import org.spindrift.proto.bmi.Empty;
import org.spindrift.proto.bmi.FloatArrayMessage;
import org.spindrift.proto.bmi.GetComponentNameResponse;
import org.spindrift.proto.bmi.GetCountResponse;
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
import org.spindrift.proto.bmi.InitializeRequest;
import org.spindrift.proto.bmi.IntArrayMessage;
import org.spindrift.proto.bmi.SetValueAtIndicesRequest;
import org.spindrift.proto.bmi.SetValueRequest;

/** The calls of {@code bmi.BmiService}. They name no instance, so a server has one such model at a time. */
final class BmiCalls extends BmiGridCalls {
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

    @Override
    synchronized <A> void answer(StreamObserver<A> client, Function<BmiModel, A> question) {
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
}
