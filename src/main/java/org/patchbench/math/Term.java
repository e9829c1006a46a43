package org.patchbench.math;

import java.util.function.IntFunction;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.util.FastMath;

/** A node of an {@link Expression}, which gives a value, or a value with exact derivatives. */
sealed interface Term {
    double at(double[] variables);

    /** There must be at least one variable, which tells the order of the derivatives. */
    DerivativeStructure at(DerivativeStructure[] variables);

    /** The term with each variable replaced, and with what is then constant worked out. */
    Term substituted(IntFunction<Term> replacement);

    boolean uses(int variable);

    record Constant(double value) implements Term {
        @Override
        public double at(double[] variables) {
            return value;
        }

        @Override
        public DerivativeStructure at(DerivativeStructure[] variables) {
            return variables[0].getFactory().constant(value);
        }

        @Override
        public Term substituted(IntFunction<Term> replacement) {
            return this;
        }

        @Override
        public boolean uses(int variable) {
            return false;
        }
    }

    record Variable(int index) implements Term {
        @Override
        public double at(double[] variables) {
            return variables[index];
        }

        @Override
        public DerivativeStructure at(DerivativeStructure[] variables) {
            return variables[index];
        }

        @Override
        public Term substituted(IntFunction<Term> replacement) {
            return replacement.apply(index);
        }

        @Override
        public boolean uses(int variable) {
            return variable == index;
        }
    }

    record Operation(char operator, Term left, Term right) implements Term {
        @Override
        public double at(double[] variables) {
            double a = left.at(variables);
            double b = right.at(variables);
            return switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> a / b;
                default -> StrictMath.pow(a, b);
            };
        }

        @Override
        public DerivativeStructure at(DerivativeStructure[] variables) {
            if (operator == '*' && left instanceof Constant factor) {
                return right.at(variables).multiply(factor.value);
            }
            DerivativeStructure a = left.at(variables);
            if (right instanceof Constant b && (operator == '^' || operator == '/')) {
                return operator == '^' ? power(a, b.value) : a.divide(b.value);
            }
            DerivativeStructure b = right.at(variables);
            return switch (operator) {
                case '+' -> a.add(b);
                case '-' -> a.subtract(b);
                case '*' -> a.multiply(b);
                case '/' -> a.divide(b);
                default -> a.log().multiply(b).exp();
            };
        }

        /** The library's own takes every derivative of a power to be 0 at 0, which would hide a pole. */
        private static DerivativeStructure power(DerivativeStructure base, double exponent) {
            double[] derivatives = new double[base.getOrder() + 1];
            double factor = 1;
            for (int order = 0; order < derivatives.length && factor != 0; order++) {
                derivatives[order] = factor * FastMath.pow(base.getValue(), exponent - order);
                factor *= exponent - order;
            }
            return base.compose(derivatives);
        }

        @Override
        public Term substituted(IntFunction<Term> replacement) {
            Operation made = new Operation(operator, left.substituted(replacement), right.substituted(replacement));
            return made.left instanceof Constant && made.right instanceof Constant
                    ? new Constant(made.at(new double[0]))
                    : made;
        }

        @Override
        public boolean uses(int variable) {
            return left.uses(variable) || right.uses(variable);
        }
    }

    record Call(String function, Term argument) implements Term {
        @Override
        public double at(double[] variables) {
            double x = argument.at(variables);
            return switch (function) {
                case "sin" -> StrictMath.sin(x);
                case "cos" -> StrictMath.cos(x);
                case "tan" -> StrictMath.tan(x);
                case "sinh" -> StrictMath.sinh(x);
                case "cosh" -> StrictMath.cosh(x);
                case "tanh" -> StrictMath.tanh(x);
                case "asin" -> StrictMath.asin(x);
                case "acos" -> StrictMath.acos(x);
                case "atan" -> StrictMath.atan(x);
                case "sqrt" -> Math.sqrt(x);
                case "exp" -> StrictMath.exp(x);
                case "log" -> StrictMath.log(x);
                case "abs" -> Math.abs(x);
                default -> throw new IllegalArgumentException(function);
            };
        }

        @Override
        public DerivativeStructure at(DerivativeStructure[] variables) {
            DerivativeStructure x = argument.at(variables);
            return switch (function) {
                case "sin" -> x.sin();
                case "cos" -> x.cos();
                case "tan" -> x.tan();
                case "sinh" -> x.sinh();
                case "cosh" -> x.cosh();
                case "tanh" -> x.tanh();
                case "asin" -> x.asin();
                case "acos" -> x.acos();
                case "atan" -> x.atan();
                case "sqrt" -> x.sqrt();
                case "exp" -> x.exp();
                case "log" -> x.log();
                case "abs" -> x.abs();
                default -> throw new IllegalArgumentException(function);
            };
        }

        @Override
        public Term substituted(IntFunction<Term> replacement) {
            Call made = new Call(function, argument.substituted(replacement));
            return made.argument instanceof Constant ? new Constant(made.at(new double[0])) : made;
        }

        @Override
        public boolean uses(int variable) {
            return argument.uses(variable);
        }
    }
}
