package org.spindrift.coupling.internal;

import java.util.function.Supplier;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Partner;

/**
 * All that a component keeps for one partner.
 *
 * @param <L> the link: whatever carries fields between the partner's grid and the component's
 */
public final class Connection<L extends Link> {
    private final Partner partner;
    private final Lazy<L> link;
    private Inbox inbox;
    private Means ownMeans;
    private Means partnerMeans;

    Connection(Partner partner, int ownSize, Supplier<L> builder) {
        this.partner = partner;
        link = new Lazy<>(builder);
        inbox = new Inbox(partner.grid().size());
        ownMeans = new Means(ownSize);
        partnerMeans = new Means(partner.grid().size());
    }

    public Partner partner() {
        return partner;
    }

    /** Returns what messages call the partner. */
    public String sender() {
        return isOwnGrid() ? "the caller" : partner.name();
    }

    /** Returns what messages call one of its cells. */
    public String place(int cell) {
        return Arrival.place(partner.grid(), cell);
    }

    public boolean isOwnGrid() {
        return partner.name().equals(Component.OWN_GRID);
    }

    /** Returns the link, which is built on first use. */
    public L link() {
        return link.get();
    }

    public Inbox inbox() {
        return inbox;
    }

    /** Returns the means of fields as the component itself holds them. */
    public Means ownMeans() {
        return ownMeans;
    }

    /** Returns the means of fields that arise on the partner's grid. */
    public Means partnerMeans() {
        return partnerMeans;
    }

    void replace(Inbox otherInbox, Means otherOwnMeans, Means otherPartnerMeans) {
        inbox = otherInbox;
        ownMeans = otherOwnMeans;
        partnerMeans = otherPartnerMeans;
    }
}
