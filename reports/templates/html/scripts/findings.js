// The findings, their causes, and the filters over them.

/** Set once by main.js. */
let findings;
let findingsByResource;

/** A batch of findings, from its columns. Of its `fixes`, the first `suggested` have the evidence on their side; the rest are choices. */
function unpackFindings([fingerprints, rule, severity, message, file, line, language, resources, path, schemes, confidence, evidence, isNew, fixes, choices]) {
  return fingerprints.map((fingerprint, n) => ({
    fingerprint, rule: rule[n], severity: severity[n], message: message[n], file: file[n], line: line[n], language: language[n],
    resources: resources[n], path: path[n], schemes: schemes[n], confidence: confidence[n], evidence: evidence[n], isNew: isNew[n],
    fixes: fixes[n], suggested: fixes[n].length - choices[n], cause: null, isSymptom: false, text: "",
  }));
}

function unpackCauses(causes) {
  for (const { start, size, instances, examples, ...about } of causes) {
    const members = findings.slice(start, start + size);
    const [{ fingerprint, rule }, at] = [members[0], (place) => members[place]];
    const cause = { ...about, id: fingerprint, rule, members, instances: instances.map(at), examples: examples.map(at) };
    for (const finding of members) Object.assign(finding, { cause, isSymptom: true });
    for (const finding of cause.instances) finding.isSymptom = false;
  }
}

/** Gives a fix its `rivals`: the pairs of a finding and the place of a fix that cannot be accepted with it. */
function unpackConflicts(conflicts) {
  for (const [finding, choice, rivals] of conflicts) {
    findings[finding].fixes[choice].rivals = rivals.map(([other, place]) => [findings[other], place]);
  }
}

/** What there is to read: each {cause, members} with those of its findings that are given, and each other finding alone. */
function itemsOf(some) {
  const [items, byCause] = [[], new Map()];
  for (const finding of some) {
    const { cause } = finding;
    if (byCause.has(cause)) byCause.get(cause).members.push(finding);
    else items.push({ cause, members: [finding] });
    if (cause && !byCause.has(cause)) byCause.set(cause, items.at(-1));
  }
  return items.map((item) => (item.cause && item.members.length === 1 ? { ...item, cause: null } : item));
}

/** A confidence is a score and no probability, so it is shown in words. sentences.py has the same steps. */
const STRENGTHS = { certain: "Exact rule", high: "Strong evidence", medium: "Fair evidence", low: "Weak evidence" };
const strengthOf = ({ confidence }) => (confidence === null ? "certain" : confidence >= 0.9 ? "high" : confidence >= 0.7 ? "medium" : "low");
const remedyOf = ({ fixes, suggested }) => (fixes.every(({ fields }) => fields) ? "none" : suggested && fixes[0].safe ? "safe" : "review");

function findingsOf(resource) {
  if (!findingsByResource) {
    findingsByResource = new Map();
    for (const finding of findings) for (const involved of finding.resources) append(findingsByResource, involved, finding);
  }
  return findingsByResource.get(resource) ?? [];
}

const placeOf = ({ file, line }) => (line ? `${file}:${line}` : file);
const findingNoun = () => (report.proposesMappings ? "proposal" : "finding");

// By the name that it has in the URL: a filter's title, the values that a finding has, and the words for a value.
// A filter with `choices` lists them in that order; the others list the commonest first.
const FACETS = {
  severity: {
    title: "Severity", choices: { error: "Errors", warning: "Warnings", info: "Remarks" },
    values: (finding) => [(finding.cause ?? finding).severity],
  },
  rule: {
    title: "Rule", words: (id) => report.rules[id]?.title,
    values: ({ rule, cause }) => (cause && cause.rule !== rule ? [cause.rule, rule] : [rule]),
  },
  family: { title: "Family", values: (finding) => [report.rules[(finding.cause ?? finding).rule].family], words: capitalised },
  scheme: {
    title: "Scheme",
    values: (finding) => finding.schemes.map((scheme) => thesaurus.iris[scheme]),
    words: (iri) => [...thesaurus.schemes].filter((scheme) => thesaurus.iris[scheme] === iri).map((scheme) => thesaurus.name(scheme))[0],
  },
  file: { title: "File", values: ({ file }) => (file ? [file] : []), words: shortFile },
  language: {
    title: "Language",
    values: (finding) => (finding.language === null ? [] : [finding.language || "untagged"]),
    words: (tag) => report.languages[tag === "untagged" ? "" : tag]?.name,
  },
  fix: {
    title: "Fix", choices: { safe: "Safe", review: "To review", none: "By hand" },
    values: (finding) => [finding.cause?.remedy ?? remedyOf(finding)],
  },
  confidence: { title: "Evidence", choices: STRENGTHS, values: (finding) => [strengthOf(finding)] },
  age: {
    title: "Age", choices: { new: "New", known: "Known" },
    values: ({ isNew }) => (isNew === null ? [] : [isNew ? "new" : "known"]),
  },
  decision: {
    title: "Decision", choices: { open: "Undecided", accept: "Accepted", reject: "Rejected" },
    values: (finding) => [stateOf(finding)],
  },
};

let sharedFolder;
/** Without the folders that all the files have in common. */
function shortFile(file) {
  sharedFolder ??= [...new Set(findings.map((finding) => finding.file))].filter(Boolean).reduce((folder, other) => {
    while (!other.startsWith(folder)) folder = folder.replace(/[^/\\]*[/\\]$/, "");
    return folder;
  }, findings.find((finding) => finding.file)?.file.replace(/[^/\\]*$/, "") ?? "");
  return file.startsWith(sharedFolder) ? file.slice(sharedFolder.length) : file;
}

function searchText(finding) {
  if (!finding.text) {
    const { message, rule, resources } = finding;
    const iris = resources.map((resource) => thesaurus.iris[resource]);
    finding.text = folded([message, finding.cause?.message, placeOf(finding), rule, report.rules[rule].title, ...iris].join("\n"));
  }
  return finding.text;
}

const openedCause = (filters) => filters.has("cause") && findings.find(({ cause }) => cause?.id === filters.get("cause"))?.cause;

/** The items that pass the filters, and for each filter how many each of its values would give. An opened cause gives its findings singly. */
function filtered(filters) {
  const words = searchWords(filters.get("q") ?? "");
  const facets = Object.entries(FACETS).map(([name, { values }]) => ({ name, values, wanted: filters.get(name), counts: new Map(), counted: new Map() }));
  const active = facets.filter((facet) => facet.wanted);
  const opened = openedCause(filters);
  const matches = [];
  const pool = opened ? opened.members : filters.has("concept") ? findingsOf(thesaurus.find(filters.get("concept"))) : findings;
  for (const finding of pool) {
    if (!words.every((word) => searchText(finding).includes(word))) continue;
    const failed = active.filter((facet) => !facet.values(finding).includes(facet.wanted));
    if (failed.length > 1) continue;
    if (!failed.length) matches.push(finding);
    for (const { values, counts, counted } of failed.length ? failed : facets) {
      for (const value of values(finding)) {
        // The findings of a cause stand together.
        if (finding.cause && !opened && counted.get(value) === finding.cause) continue;
        if (finding.cause) counted.set(value, finding.cause);
        counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
  }
  const items = opened ? matches.map((finding) => ({ cause: null, members: [finding] })) : itemsOf(matches);
  return { items, counts: Object.fromEntries(facets.map(({ name, counts }) => [name, counts])) };
}

// A statement is three terms: resources by number, and a literal as N-Triples has it.

function ntriples(statement) {
  const codePoint = (character) => `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  const terms = statement.map((term) => {
    if (typeof term === "string") return term;
    const iri = thesaurus.iris[term];
    return iri.startsWith("_:") ? iri : `<${iri.replace(/[\0- <>"{}|^`\\]/g, codePoint)}>`;
  });
  return `${terms.join(" ")} .`;
}

function literalOf(term) {
  const [, quoted, suffix] = term.match(/^("[^"\\]*(?:\\.[^"\\]*)*")(.*)$/s);
  return { text: JSON.parse(quoted), language: suffix[0] === "@" ? suffix.slice(1) : "", typed: suffix[0] === "^", suffix };
}
