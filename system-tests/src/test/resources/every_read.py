"""Uses one dataset through a generated client, which raises on any reply that it cannot represent."""

import json
import os
import sys

import foragewatch_client as fw

dataset: str = sys.argv[1]
client = fw.ApiClient(
    fw.Configuration(host=os.environ["FORAGEWATCH_URL"] + "/api/v1", access_token=os.environ["FORAGEWATCH_TOKEN"])
)
system, data, findings, reanalyses = fw.SystemApi(client), fw.DataApi(client), fw.FindingsApi(client), fw.ReanalysesApi(client)

assert system.get_status().ready
assert dataset in [each.dataset for each in data.list_datasets()]
for kind in system.list_kinds():
    sent = json.loads(findings.get_finding_without_preload_content(dataset, kind.kind).data)
    assert findings.get_finding(dataset, kind.kind).tables == sent["tables"], kind.kind
    assert findings.get_history(dataset, kind.kind).items, kind.kind
    findings.get_conclusions(dataset, kind.kind)

for read in (data.get_series, data.get_inventory, data.get_stocks):
    assert read(dataset).rows, read.__name__
assert data.get_settings(dataset) and data.get_files(dataset) and data.list_revisions(dataset).items
assert findings.list_findings(dataset) and findings.get_changes(dataset)

ticket = reanalyses.request_analysis(dataset, fw.AnalysisRequest(kind="production", settings={"lag": 1}))
assert reanalyses.get_analysis(dataset, ticket.id, wait=120).finding.settings["lag"] == 1

table = b"stock,year,metric,value,unit\nhake,2000,biomass,5,t\n"
assert data.upload(dataset, table, filename="hake.csv", dry_run=True).series_changed == 1
