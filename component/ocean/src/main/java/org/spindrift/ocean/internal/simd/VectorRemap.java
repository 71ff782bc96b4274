package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;
import static org.spindrift.ocean.internal.state.ColumnLayout.TINY;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.spindrift.ocean.internal.column.Remap;
import org.spindrift.ocean.internal.state.Basin;

final class VectorRemap extends Remap {
    VectorRemap(Basin basin) {
        super(basin);
    }

    @Override
    protected void weigh(double[] thickness) {
        for (int at = first; at < end; at += WIDTH) {
            DoubleVector above = fromArray(SPECIES, thickness, at - 1);
            DoubleVector own = fromArray(SPECIES, thickness, at);
            DoubleVector below = fromArray(SPECIES, thickness, at + 1);
            DoubleVector upper = above.add(own).add(TINY);
            DoubleVector lower = own.add(below).add(TINY);
            DoubleVector share = fromArray(SPECIES, interior, at).mul(own).div(upper.add(below));
            DoubleVector perLower = share.div(lower);
            DoubleVector perUpper = share.div(upper);
            perLower.mul(upper).intoArray(bottomFromBelow, at);
            perUpper.mul(below).intoArray(bottomFromAbove, at);
            perLower.mul(above).intoArray(topFromBelow, at);
            perUpper.mul(lower).intoArray(topFromAbove, at);
        }
    }

    @Override
    protected void move(double[] thickness) {
        for (int at = first; at < end; at += WIDTH) {
            DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
            DoubleVector before = fromArray(SPECIES, thickness, at);
            DoubleVector perBefore = one.div(before.add(TINY));
            DoubleVector down = fromArray(SPECIES, sinking, at);
            DoubleVector up = fromArray(SPECIES, rising, at);
            DoubleVector change = fromArray(SPECIES, sinking, at - 1)
                    .add(fromArray(SPECIES, rising, at + 1))
                    .sub(down.add(up));
            DoubleVector after = before.add(change);
            down.mul(perBefore).intoArray(sinkingShare, at);
            up.mul(perBefore).intoArray(risingShare, at);
            change.intoArray(gain, at);
            after.intoArray(thickness, at);
            one.div(after.add(TINY)).intoArray(perThickness, at);
        }
    }

    @Override
    protected void carry(double[] field) {
        for (int at = first; at < end; at += WIDTH) {
            DoubleVector value = fromArray(SPECIES, field, at);
            DoubleVector toBelow = fromArray(SPECIES, field, at + 1).sub(value);
            DoubleVector fromAbove = value.sub(fromArray(SPECIES, field, at - 1));
            DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
            DoubleVector direction = one.blend(-1.0, toBelow.lt(0));
            DoubleVector sign = direction.blend(0.0, toBelow.mul(fromAbove).compare(VectorOperators.LE, 0.0));
            DoubleVector below = toBelow.abs();
            DoubleVector above = fromAbove.abs();
            DoubleVector freeBottom = fromArray(SPECIES, bottomFromBelow, at)
                    .mul(below)
                    .add(fromArray(SPECIES, bottomFromAbove, at).mul(above))
                    .min(below);
            DoubleVector freeTop = fromArray(SPECIES, topFromBelow, at)
                    .mul(below)
                    .add(fromArray(SPECIES, topFromAbove, at).mul(above))
                    .min(above);
            DoubleVector bottom = freeBottom.min(freeTop.add(freeTop)).mul(sign);
            DoubleVector top = freeTop.min(freeBottom.add(freeBottom)).mul(sign);
            DoubleVector curvature = bottom.sub(top);
            DoubleVector down = fromArray(SPECIES, sinkingShare, at);
            DoubleVector up = fromArray(SPECIES, risingShare, at);
            DoubleVector sunk = value.add(one.sub(down).mul(bottom.sub(down.mul(curvature))));
            DoubleVector risen = value.sub(one.sub(up).mul(top.add(up.mul(curvature))));
            sunk.mul(fromArray(SPECIES, sinking, at)).intoArray(carriedDown, at);
            risen.mul(fromArray(SPECIES, rising, at)).intoArray(carriedUp, at);
        }
    }

    @Override
    protected void receive(double[] field) {
        for (int at = first; at < end; at += WIDTH) {
            DoubleVector value = fromArray(SPECIES, field, at);
            DoubleVector incoming = fromArray(SPECIES, carriedDown, at - 1).add(fromArray(SPECIES, carriedUp, at + 1));
            DoubleVector content =
                    incoming.sub(fromArray(SPECIES, carriedDown, at).add(fromArray(SPECIES, carriedUp, at)));
            value.add(content.sub(fromArray(SPECIES, gain, at).mul(value)).mul(fromArray(SPECIES, perThickness, at)))
                    .intoArray(field, at);
        }
    }
}
