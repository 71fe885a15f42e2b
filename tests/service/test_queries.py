"""Lists and objects in a query, as requests, axios, qs and URLSearchParams write them."""

import pytest

from tests.service.replies import problem

LOOT = {"name": "categorical", "values": ["sword", "shield"], "weights": [1, 2]}
DIE = {"name": "categorical", "values": [1, -2.5, 1e5]}
QUANTILES = {"name": "lognormal", "quantiles": {"P10": 5, "P90": 40}}
MATRIX = {"name": "multivariate_normal", "mean": [0, 1], "cov": [[2, 1], [1, 3]]}
MIXTURE = {"name": "mixture", "components": ["normal", "pert(1, 2, 4)"], "weights": [1, 1]}


@pytest.mark.parametrize(
    ("query", "distribution"),
    [
        ("values=sword&values=shield&weights=1&weights=2", LOOT),
        ("values[]=sword&values[]=shield&weights%5B%5D=1&weights%5B%5D=2", LOOT),
        ("values[1]=shield&values[0]=sword&p[0]=1&p[1]=2", LOOT),
        ("labels=sword%2Cshield&weights=1,2", LOOT),
        ("values=1&values=-2.5&values=1e+05", DIE),
        ("values=1,-2.5,1e5", DIE),
        ("values=007,8", {"name": "categorical", "values": ["007", "8"]}),
        ("values=a,b&values=c", {"name": "categorical", "values": ["a,b", "c"]}),
        ("values=5", {"name": "categorical", "values": [5]}),
        ('values=["1","2"]', {"name": "categorical", "values": ["1", "2"]}),
        ("data=1&data=NA&data=&data=3&data=NaN", {"name": "empirical", "data": [1, 3]}),
        ("data=1,NA,3", {"name": "empirical", "data": [1, 3]}),
        ("quantiles[P10]=5&quantiles[P90]=40", QUANTILES),
        ("mean[]=1&mean[]=2", {"name": "normal", "mean": [1, 2]}),
        ("mean[]=1", {"name": "normal", "mean": [1]}),
        ("mean=0,1&cov=2,1&cov=1,3", MATRIX),
        ("mean=0&mean=1&cov[0][0]=2&cov[0][1]=1&cov[1][]=1&cov[1][]=3", MATRIX),
        ("components=normal,pert(1,2,4)&weights=1,1", MIXTURE),
        ("components[0][name]=normal&components[1]=pert(1,2,4)&weights=1,1", MIXTURE),
        (
            "of[name]=normal&of[sd]=2&min=-Infinity&max=3",
            {"name": "truncated", "of": {"name": "normal", "sd": 2}, "max": 3},
        ),
        ("of=normal&min=1&max=+Inf", {"name": "truncated", "of": "normal", "min": 1}),
        (
            "variables[a]=pert(1,2,4)&variables[b]=max(a,2)&outputs=b,a",
            {
                "name": "model",
                "variables": {"a": "pert(1,2,4)", "b": "max(a,2)"},
                "outputs": ["b", "a"],
            },
        ),
        (
            "expression=[1,5][bernoulli(0.5)]",
            {"name": "formula", "expression": "[1,5][bernoulli(0.5)]"},
        ),
        ("mean=gamma(shape=3,scale=2)", {"name": "poisson", "mean": "gamma(shape=3,scale=2)"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_query_means_what_the_json_does(client, query, distribution):
    got = client.get(f"/v1/sample/{distribution['name']}?n=20&seed=7&{query}")
    assert got.status_code == 200, got.text
    posted = client.post("/v1/sample", json={"distribution": distribution, "n": 20, "seed": 7})
    assert got.content == posted.content


@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("normal?mean=1&mean=2", "'mean' is given twice"),
        ("normal?mean=1,5", "comma"),
        ("normal?seed[]=1", "seed must"),
        ("categorical?weights=1&weights[]=2", "with and without brackets"),
        ("categorical?weights[0]=1&weights[]=2", "beside other brackets"),
        ("categorical?weights[0]=1&weights[0]=2", "twice"),
        ("categorical?weights[0]=1&weights[2]=2", "must be a list"),
        ("categorical?weights=1,5&weights=2", "comma"),
        ("categorical?weights=1&p=2", "both mean weights"),
        ("categorical?weights" + "[0]" * 33 + "=1", "has no field"),
    ],
    ids=range(10),
)
def test_what_is_ambiguous_is_refused(client, target, words):
    assert words in problem(client.get(f"/v1/sample/{target}"), 422)["detail"]
