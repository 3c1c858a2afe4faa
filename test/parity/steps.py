"""Carries out one step of a program in pygame. steps.ts does the same in tsgame."""
import functools, operator

import pygame

# What tsgame spells as a method.
OPERATORS = {name: getattr(operator, name) for name in ["add", "sub", "mul", "floordiv", "mod", "neg"]}
OPERATORS.update(div=operator.truediv, equals=operator.eq)


def speckle(target, seed, values):
    width, height = target.get_size()
    value = values[0]
    for y in range(height):
        for x in range(width):
            seed = seed * 48271 % 2147483647
            if seed % 3 > 0:
                value = values[(seed >> 4) % len(values)]
            target.set_at((x, y), value)


def perform(results, does, name, args, on=None, keywords={}):
    def given(value):
        if isinstance(value, list):
            return tuple(map(given, value))
        return results[value["result"]] if isinstance(value, dict) else value

    target, values = given(on), given(args)
    if does == "speckle":
        return speckle(target, *values)
    if does == "get":
        return getattr(target, name)
    if does == "set":
        return setattr(target, name, values[0])
    if on and not hasattr(target, name):
        return OPERATORS[name](target, *values)
    found = functools.reduce(getattr, name.split("."), target if on else pygame)
    return found(*values, **{key: given(value) for key, value in keywords.items()})
