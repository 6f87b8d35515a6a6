package org.epifold.numerics.tape;

/** Numbers that are nodes of a graph, so that what is written for any {@link Arithmetic} can compile a tape. */
record GraphArithmetic(ExpressionGraph graph, boolean isCareful) implements Arithmetic<Integer> {
    @Override
    public Arithmetic<Integer> careful() {
        return new GraphArithmetic(graph, true);
    }

    @Override
    public Integer constant(double value) {
        return graph.constant(value);
    }

    @Override
    public Integer add(Integer x, Integer y) {
        return isCareful ? graph.carefulSum(new int[] {x, y}, new double[] {1, 1}) : graph.sum(x, y);
    }

    @Override
    public Integer negate(Integer x) {
        return graph.negate(x);
    }

    @Override
    public Integer multiply(Integer x, Integer y) {
        return graph.product(x, y);
    }

    @Override
    public Integer divide(Integer x, Integer y) {
        return graph.divide(x, y);
    }

    @Override
    public Integer power(Integer base, Integer exponent) {
        return graph.power(base, exponent);
    }

    @Override
    public Integer apply(Elementary function, Integer x) {
        return graph.apply(function, x);
    }

    @Override
    public Integer positive(Integer x) {
        return graph.positive(x);
    }

    @Override
    public Integer max(Integer x, Integer y) {
        return graph.select(graph.positive(graph.subtract(x, y)), x, y);
    }

    @Override
    public Integer select(Integer test, Integer then, Integer otherwise) {
        return graph.select(test, then, otherwise);
    }
}
