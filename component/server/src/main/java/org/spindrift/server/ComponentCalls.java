package org.spindrift.server;

import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.function.Supplier;
import org.spindrift.config.Case;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.proto.v1.AdvanceRequest;
import org.spindrift.proto.v1.AdvanceResponse;
import org.spindrift.proto.v1.ComponentServiceGrpc;
import org.spindrift.proto.v1.DescribeRequest;
import org.spindrift.proto.v1.DescribeResponse;
import org.spindrift.proto.v1.FinalizeRequest;
import org.spindrift.proto.v1.FinalizeResponse;
import org.spindrift.proto.v1.GetFieldsRequest;
import org.spindrift.proto.v1.GetFieldsResponse;
import org.spindrift.proto.v1.GetGridRequest;
import org.spindrift.proto.v1.GetGridResponse;
import org.spindrift.proto.v1.InitializeRequest;
import org.spindrift.proto.v1.InitializeResponse;
import org.spindrift.proto.v1.PutFieldsRequest;
import org.spindrift.proto.v1.PutFieldsResponse;
import org.spindrift.proto.v1.RegisterGridRequest;
import org.spindrift.proto.v1.RegisterGridResponse;
import org.spindrift.proto.v1.RestoreRequest;
import org.spindrift.proto.v1.RestoreResponse;
import org.spindrift.proto.v1.SnapshotRequest;
import org.spindrift.proto.v1.SnapshotResponse;
import org.spindrift.proto.v1.Time;
import org.spindrift.regrid.Grid;
import org.spindrift.server.Replies.Download;
import org.spindrift.server.Replies.Parts;
import org.spindrift.server.Replies.Upload;
import org.spindrift.server.internal.ArrayAssembly;
import org.spindrift.server.internal.ByteAssembly;
import org.spindrift.server.internal.Chunks;
import org.spindrift.server.internal.GridMessage;
import org.spindrift.server.internal.Messages;

/** The calls of {@code spindrift.v1.ComponentService}; component.proto says what each does. */
final class ComponentCalls extends ComponentServiceGrpc.ComponentServiceImplBase {

    private final Instances instances;
    private final Resources resources;
    private final Replies replies;
    private final SpareArrays spares = new SpareArrays();

    ComponentCalls(Instances instances, Resources resources) {
        this.instances = instances;
        this.resources = resources;
        this.replies = new Replies(resources);
    }

    @Override
    public void initialize(InitializeRequest request, StreamObserver<InitializeResponse> client) {
        replies.answer(client, () -> {
            Root root = resources.root();
            String component = request.getComponent().isEmpty() ? Case.OCEAN : request.getComponent();
            Origin origin = new Origin(root.nameOf(root.file(request.getCaseFile())), component);
            String handle = instances.open(request.getName(), origin).toString();
            return instances.use(
                    handle,
                    instance -> InitializeResponse.newBuilder()
                            .setInstance(handle)
                            .setDescription(Messages.encode(instance.component().describe()))
                            .build());
        });
    }

    @Override
    public void describe(DescribeRequest request, StreamObserver<DescribeResponse> client) {
        replies.answer(
                client,
                () -> instances.use(request.getInstance(), instance -> {
                    DescribeResponse.Builder answer = DescribeResponse.newBuilder();
                    answer.setDescription(Messages.encode(instance.component().describe()));
                    if (request.getWithBudgets()) {
                        instance.component().budgets().forEach(budget -> answer.addBudgets(Messages.encode(budget)));
                    }
                    if (request.getWithStateSha256()) {
                        answer.setStateSha256(instance.component().stateHash());
                    }
                    return answer.build();
                }));
    }

    @Override
    public void getGrid(GetGridRequest request, StreamObserver<GetGridResponse> client) {
        replies.download(client, share -> {
            Grid own = instances.use(
                    request.getInstance(),
                    instance -> instance.component().describe().grid());
            GridMessage grid = GridMessage.of(own);
            share.claim(ArrayAssembly.bytes(grid.header().getArraysList()), "the grid");
            return new Download<>(
                    Chunks.ofArrays(grid.arrays()),
                    data -> GetGridResponse.newBuilder()
                            .setHeader(grid.header())
                            .setData(data)
                            .build(),
                    data -> GetGridResponse.newBuilder().setData(data).build());
        });
    }

    @Override
    public StreamObserver<RegisterGridRequest> registerGrid(StreamObserver<RegisterGridResponse> client) {
        var parts = new Parts<>(RegisterGridRequest::hasHeader, RegisterGridRequest::getData);
        return replies.upload(client, parts, (first, share) -> {
            RegisterGridRequest.Header header = first.getHeader();
            String what = "the grid of " + header.getPartner();
            long bytes = ArrayAssembly.bytes(header.getGrid().getArraysList());
            resources.limits().admitCells(GridMessage.cells(header.getGrid()), what);
            share.claim(bytes, what);
            return new Upload<>(
                    new ArrayAssembly(header.getGrid().getArraysList()),
                    arrays -> instances.use(header.getCall().getInstance(), instance -> {
                        instance.once(header.getCall(), () -> connect(instance, header, arrays));
                        return RegisterGridResponse.newBuilder()
                                .setCells(instance.partners().cells(header.getPartner()))
                                .build();
                    }));
        });
    }

    @Override
    public StreamObserver<PutFieldsRequest> putFields(StreamObserver<PutFieldsResponse> client) {
        long arrival = System.nanoTime();
        var parts = new Parts<>(PutFieldsRequest::hasHeader, PutFieldsRequest::getData);
        return replies.upload(client, parts, (first, share) -> {
            PutFieldsRequest.Header header = first.getHeader();
            header.getFieldsList().forEach(field -> resources.limits().admitCells(field.getCount(), field.getName()));
            share.claim(ArrayAssembly.bytes(header.getFieldsList()), "the put");
            return new Upload<>(
                    new ArrayAssembly(header.getFieldsList(), spares::take),
                    fields -> instances.use(header.getCall().getInstance(), instance -> {
                        ModelTime until =
                                header.hasUntil() ? Messages.decode(header.getUntil(), instance.start()) : null;
                        instance.once(
                                header.getCall(), () -> instance.put(header.getPartner(), fields, until, arrival));
                        fields.forEach(field -> spares.giveBack(field.values()));
                        return PutFieldsResponse.getDefaultInstance();
                    }));
        });
    }

    @Override
    public void advance(AdvanceRequest request, StreamObserver<AdvanceResponse> client) {
        replies.answer(
                client,
                () -> instances.use(request.getCall().getInstance(), instance -> {
                    if (!request.hasUntil()) {
                        throw Refusal.badArgument("Advance has no time; give it in `until`.");
                    }
                    ModelTime until = Messages.decode(request.getUntil(), instance.start());
                    Progress reports =
                            new Reports((ServerCallStreamObserver<AdvanceResponse>) client, instance.start());
                    instance.once(request.getCall(), () -> instances.advance(instance, until, reports));
                    return AdvanceResponse.newBuilder()
                            .setTime(Messages.encode(until, instance.start()))
                            .setDone(true)
                            .build();
                }));
    }

    @Override
    public void getFields(GetFieldsRequest request, StreamObserver<GetFieldsResponse> client) {
        replies.download(
                client,
                share -> instances.use(request.getCall().getInstance(), instance -> {
                    List<FieldRequest> wanted = request.getFieldsList().stream()
                            .map(field -> new FieldRequest(field.getName(), field.getUnit()))
                            .toList();
                    // A repeat needs the values again, and getting them twice at one time changes nothing.
                    instance.sequences().isRepeat(request.getCall());
                    share.claim(
                            instance.partners().cells(request.getPartner()) * Double.BYTES * wanted.size(), "the get");
                    List<FieldValues> fields =
                            instance.component().get(request.getPartner(), wanted, sampling(request));
                    instance.sequences().markApplied(request.getCall());
                    var header = GetFieldsResponse.Header.newBuilder()
                            .addAllFields(ArrayAssembly.announce(fields))
                            .setTime(now(instance));
                    return new Download<>(
                            Chunks.ofArrays(fields),
                            data -> GetFieldsResponse.newBuilder()
                                    .setHeader(header)
                                    .setData(data)
                                    .build(),
                            data -> GetFieldsResponse.newBuilder().setData(data).build());
                }));
    }

    @Override
    public void snapshot(SnapshotRequest request, StreamObserver<SnapshotResponse> client) {
        replies.download(
                client,
                share -> instances.use(request.getInstance(), instance -> {
                    byte[] snapshot = instance.component().snapshot();
                    share.claim(snapshot.length, "the snapshot");
                    var header = SnapshotResponse.Header.newBuilder()
                            .setSize(snapshot.length)
                            .setTime(now(instance));
                    return new Download<>(
                            Chunks.ofBytes(snapshot),
                            data -> SnapshotResponse.newBuilder()
                                    .setHeader(header)
                                    .setData(data)
                                    .build(),
                            data -> SnapshotResponse.newBuilder().setData(data).build());
                }));
    }

    @Override
    public StreamObserver<RestoreRequest> restore(StreamObserver<RestoreResponse> client) {
        var parts = new Parts<>(RestoreRequest::hasHeader, RestoreRequest::getData);
        return replies.upload(client, parts, (first, share) -> {
            RestoreRequest.Header header = first.getHeader();
            share.claim(Math.max(0, header.getSize()), "the snapshot");
            return new Upload<>(
                    new ByteAssembly(header.getSize()),
                    snapshot -> instances.use(header.getCall().getInstance(), instance -> {
                        instance.once(
                                header.getCall(), () -> instance.partners().restore(snapshot));
                        return RestoreResponse.newBuilder()
                                .setTime(now(instance))
                                .build();
                    }));
        });
    }

    @Override
    public void finalize(FinalizeRequest request, StreamObserver<FinalizeResponse> client) {
        replies.answer(client, () -> {
            instances.end(request.getInstance());
            return FinalizeResponse.getDefaultInstance();
        });
    }

    private void connect(Instance instance, RegisterGridRequest.Header header, List<FieldValues> arrays) {
        String weights = header.getWeightsFile();
        String calendar = header.getCalendar();
        Supplier<Partner> partner = () -> new Partner(
                header.getPartner(),
                new GridMessage(header.getGrid(), arrays).toGrid(),
                calendar.isEmpty() ? instance.start().calendar() : ModelCalendar.named(calendar),
                Messages.decodeMappings(header.getMappingsMap()),
                weights.isEmpty() ? "" : resources.root().file(weights).toString(),
                header.getWindHeight() == 0 ? Partner.DEFAULT_WIND_HEIGHT : header.getWindHeight(),
                header.getAirHeight() == 0 ? Partner.DEFAULT_AIR_HEIGHT : header.getAirHeight());
        instance.partners().connect(header.getPartner(), GridMessage.cells(header.getGrid()), partner);
    }

    private static Sampling sampling(GetFieldsRequest request) {
        return switch (request.getSampling()) {
            case INSTANT -> Sampling.INSTANT;
            case MEAN -> Sampling.MEAN;
            case UNRECOGNIZED ->
                throw Refusal.badArgument("sampling is %d; give INSTANT or MEAN.", request.getSamplingValue());
        };
    }

    private static Time now(Instance instance) {
        return Messages.encode(instance.time(), instance.start());
    }

    /** Tells a client how far its advance has come, without ever making the model wait for it. */
    private static final class Reports implements Progress {
        private static final long INTERVAL_NANOS = 100_000_000;

        private final ServerCallStreamObserver<AdvanceResponse> client;
        private final ModelTime start;
        private long lastReport = System.nanoTime();

        Reports(ServerCallStreamObserver<AdvanceResponse> client, ModelTime start) {
            this.client = client;
            this.start = start;
        }

        @Override
        public boolean reached(ModelTime time) {
            if (System.nanoTime() - lastReport >= INTERVAL_NANOS && client.isReady()) {
                client.onNext(AdvanceResponse.newBuilder()
                        .setTime(Messages.encode(time, start))
                        .build());
                lastReport = System.nanoTime();
            }
            return true;
        }
    }
}
