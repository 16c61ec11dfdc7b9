"""Sums of terms n exp(E), whose exponents E are linear in a few functions of δ and of τ.

Power, exponential and Gaussian terms all have this form. The functions are computed once for all
terms, and the rest is three small matrix products and one exponential.
"""

from collections.abc import Sequence

import numpy as np

from orthobar.arrays import Array
from orthobar.models.base import Helmholtz

# ("log",) is ln x; ("power", l) is x^l; ("shift", k) is (x − 1)^k for k = 1, 2, which keeps Gaussians
# precise near the critical point; ("bell", β, γ, b) is 1/(β(x − γ)² + b).
Function = tuple[str] | tuple[str, float] | tuple[str, float, float, float]
Term = tuple[float, dict[Function, float], dict[Function, float]]
BLOCK = 1024  # states at a time: terms × states then stays in the processor's cache


def _tabulate(functions: Sequence[Function], x: Array, out: Array) -> None:
    """f, x f′ and x² f″ of each function, into `out` (3 × functions × states)."""
    for row, (kind, *numbers) in enumerate(functions):
        f, first, second = out[:, row]
        if kind == "log":
            np.log(x, out=f)
            first[:], second[:] = 1, -1
        elif kind == "power":
            (power,) = numbers
            np.power(x, power, out=f)
            np.multiply(f, power, out=first)
            np.multiply(first, power - 1, out=second)
        elif kind == "shift" and numbers[0] == 1:
            f[:], first[:], second[:] = x - 1, x, 0
        elif kind == "shift":
            shift = x - 1
            f[:], first[:], second[:] = shift * shift, 2 * x * shift, 2 * x * x
        else:
            beta, gamma, b = numbers
            f[:] = 1 / (beta * (x - gamma) ** 2 + b)
            slope = 2 * beta * x * (x - gamma) * f
            first[:], second[:] = -slope * f, 2 * f * (slope * slope - beta * x * x * f)


def _dot(a: Array, b: Array) -> Array:
    return np.einsum("ij,ij->j", a, b)


class SeparableSum:
    def __init__(self, terms: Sequence[Term]) -> None:
        """Each term is n, and the weights in its exponent of functions of δ and of τ."""
        self.of_delta = sorted({f for _, weights, _ in terms for f, weight in weights.items() if weight})
        self.of_tau = sorted({f for _, _, weights in terms for f, weight in weights.items() if weight})
        self.n = np.array([n for n, _, _ in terms])
        self.w_delta = np.array([[w.get(f, 0.0) for f in self.of_delta] for _, w, _ in terms])
        self.w_tau = np.array([[w.get(f, 0.0) for f in self.of_tau] for _, _, w in terms])
        self.weights = np.hstack([self.w_delta, self.w_tau])
        self.moments = np.ascontiguousarray((self.n[:, None] * self.weights).T)

    def _functions(self, tau: Array, delta: Array) -> Array:
        split = len(self.of_delta)
        table = np.empty((3, split + len(self.of_tau), tau.size))
        _tabulate(self.of_delta, delta, table[:, :split])
        _tabulate(self.of_tau, tau, table[:, split:])
        return table

    def mechanical(self, tau: Array, delta: Array) -> tuple[Array, Array]:
        k = len(self.of_delta)
        f, first, second = self._functions(tau, delta)
        plain, weighted = np.empty((2, k, tau.size))
        for start in range(0, tau.size, BLOCK):
            part = slice(start, start + BLOCK)
            terms = self.weights @ f[:, part]
            np.exp(terms, out=terms)
            np.matmul(self.moments[:k], terms, out=plain[:, part])
            terms *= self.w_delta @ first[:k, part]
            np.matmul(self.moments[:k], terms, out=weighted[:, part])
        return _dot(plain, first[:k]), _dot(weighted, first[:k]) + _dot(plain, second[:k])

    def helmholtz(self, tau: Array, delta: Array) -> Helmholtz:
        k = len(self.of_delta)
        f, first, second = self._functions(tau, delta)
        a = np.empty(tau.size)
        plain, by_delta, by_tau = np.empty((3, *f.shape))
        for start in range(0, tau.size, BLOCK):
            part = slice(start, start + BLOCK)
            terms = self.weights @ f[:, part]
            np.exp(terms, out=terms)
            a[part] = self.n @ terms
            np.matmul(self.moments, terms, out=plain[:, part])
            slopes = self.w_delta @ first[:k, part]
            slopes *= terms
            np.matmul(self.moments, slopes, out=by_delta[:, part])
            terms *= np.matmul(self.w_tau, first[k:, part], out=slopes)
            np.matmul(self.moments[k:], terms, out=by_tau[k:, part])
        tau_slope = _dot(plain[k:], first[k:])
        return Helmholtz(
            a=a,
            d=_dot(plain[:k], first[:k]),
            dd=_dot(by_delta[:k], first[:k]) + _dot(plain[:k], second[:k]),
            t=-tau_slope,  # T ∂/∂T = −τ ∂/∂τ
            tt=_dot(by_tau[k:], first[k:]) + _dot(plain[k:], second[k:]) + 2 * tau_slope,
            dt=-_dot(by_delta[k:], first[k:]),
        )
