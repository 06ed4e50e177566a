package reqstool.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import reqstool.analysis.symbols.SourceFile;
import reqstool.model.FileKind;
import reqstool.model.Outcome;
import reqstool.model.Requirement;
import reqstool.model.Svc;
import reqstool.store.Declared;
import reqstool.store.Site;

/** The one place where verdicts are computed. */
public final class Verdicts {
    private static final int MOST_CAUSES = 2;
    private static final int MOST_HOLDERS = 2;
    private static final String NOT_CONFIGURED = "no test results configured";

    private final Trace trace;
    private final ResultMatcher results;
    private final Doubts doubts;
    private final Reviews reviews;
    private final FileStates fileStates;
    private final Basis basis;

    /** By bare ID, and then by view and file. */
    private final Map<String, Map<String, Verdict>> known = new HashMap<>();

    Verdicts(Trace trace, ResultMatcher results, Doubts doubts, Reviews reviews, FileStates fileStates, Basis basis) {
        this.fileStates = fileStates;
        this.trace = trace;
        this.results = results;
        this.doubts = doubts;
        this.reviews = reviews;
        this.basis = basis;
    }

    /** Verdicts that count post-build SVCs too. They must not be kept beyond the next change. */
    public Verdicts withPostBuild() {
        return new Verdicts(trace, results, doubts, reviews, fileStates, new Basis(basis.live(), true, basis.fresh()));
    }

    /** For a requirement or an SVC. */
    public Verdict of(Scope view, Declared item) {
        String key = view.dataset().id() + " " + item.file().id();
        Map<String, Verdict> namesakes = known.computeIfAbsent(item.id(), unused -> new HashMap<>(2));
        Verdict verdict = namesakes.get(key);
        if (verdict == null) {
            verdict = judge(view, item);
            namesakes.put(key, verdict);
        }
        return verdict;
    }

    public List<TestRun> tests(Scope view, Declared svc) {
        List<Site> sites = trace.sitesAndSuites(view, svc);
        List<TestRun> runs = new ArrayList<>();
        for (Site site : sites) {
            if (!site.declaration().isSuite()) {
                runs.add(results.run(view, site));
            }
        }
        // A suite is counted only where it shows what its written tests do not.
        for (Site site : sites) {
            if (site.declaration().isSuite() && runs.stream().allMatch(run -> run.outcome() == Outcome.PASSED)) {
                Optional.of(results.run(view, site))
                        .filter(run -> run.outcome() != Outcome.PASSED
                                && (run.outcome() != Outcome.MISSING || results.knowsRunsOf(site)))
                        .ifPresent(runs::add);
            }
        }
        return runs;
    }

    public ManualResults manualResults(Scope view, Declared svc) {
        return new ManualResults(trace.below(view, svc));
    }

    /** Whether an SVC's phase is one that verdicts count. */
    boolean counts(Declared svc) {
        return basis.postBuild() || !((Svc) svc.item()).postBuild();
    }

    void forget() {
        known.clear();
        doubts.forget();
    }

    /** Only the verdicts of the items with this bare ID. */
    void forget(String id) {
        known.remove(id);
    }

    private Verdict judge(Scope view, Declared item) {
        List<String> reasons = new ArrayList<>();
        List<Declared> involved = new ArrayList<>(List.of(item));
        List<Declared> cases = List.of(item);
        List<Site> code = List.of();
        if (item.item() instanceof Requirement requirement) {
            code = trace.sites(view, item);
            boolean inCode = requirement.implementation() == Requirement.Implementation.IN_CODE;
            if (inCode == code.isEmpty()) {
                reasons.add(
                        inCode
                                ? "not implemented"
                                : "annotated in code although it is "
                                        + requirement.implementation().spelling());
            }
            List<Declared> all = trace.below(view, item);
            involved.addAll(all);
            cases = all.stream().filter(this::counts).toList();
            if (cases.isEmpty()) {
                reasons.add(all.isEmpty() ? "no SVC" : "only post-build SVCs");
            }
        }
        Map<String, TestRun> runs = new LinkedHashMap<>();
        Tally automated = automated(view, cases, runs, reasons);
        Tally manual = manual(view, cases, involved, reasons);
        addOpenLinks(reasons, reviews.openBelow(view, item, cases));
        if (reasons.isEmpty()) {
            doubts.about(view, involved).ifPresent(reasons::add);
        }
        boolean stale = isStale(runs.values(), code);
        if (stale && basis.fresh()) {
            reasons.add("a result is older than its test or code");
        }
        List<String> causes = automated.missing() == 0
                ? List.of()
                : runs.values().stream()
                        .filter(run -> run.outcome() == Outcome.MISSING
                                && !run.message().isEmpty()
                                && !reasons.contains(NOT_CONFIGURED))
                        .map(TestRun::message)
                        .distinct()
                        .limit(MOST_CAUSES)
                        .toList();
        return new Verdict(List.copyOf(reasons), code.size(), automated, manual, stale, causes);
    }

    private boolean isStale(Collection<TestRun> runs, List<Site> code) {
        long written = 0;
        for (Site site : code) {
            if (site.file().kind() == FileKind.SOURCE) {
                written = Math.max(written, fileStates.stamp(site.file()).modified());
            }
        }
        for (TestRun run : runs) {
            if (run.stale() || SourceFile.isLater(written, run.reported())) {
                return true;
            }
        }
        return false;
    }

    private Tally automated(Scope view, List<Declared> cases, Map<String, TestRun> runs, List<String> reasons) {
        if (cases.stream().noneMatch(Verdicts::isAutomated)) {
            return Tally.NOT_APPLICABLE;
        }
        List<String> untested = new ArrayList<>();
        for (Declared svc : cases) {
            List<TestRun> tests = tests(view, svc);
            tests.forEach(run -> runs.put(Trace.testKey(run.site()), run));
            if (tests.isEmpty() && isAutomated(svc)) {
                untested.add(svc.id());
            }
        }
        Tally tally = Tally.of(runs.values().stream().map(TestRun::outcome).toList(), untested.size());
        int unreported = tally.missing() - untested.size();
        addShare(reasons, tally.failed(), tally.total(), "failed");
        addShare(reasons, tally.skipped(), tally.total(), "skipped");
        if (unreported > 0
                && view.contributors().stream()
                        .allMatch(dataset -> dataset.testResults().isEmpty())) {
            reasons.add(NOT_CONFIGURED);
        } else {
            addShare(reasons, unreported, tally.total(), "without a result");
        }
        addCases(reasons, "no test for ", untested);
        return tally;
    }

    private Tally manual(Scope view, List<Declared> cases, List<Declared> involved, List<String> reasons) {
        List<Outcome> outcomes = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        List<String> unverified = new ArrayList<>();
        for (Declared svc : cases) {
            if (!isAutomated(svc)) {
                ManualResults manual = manualResults(view, svc);
                involved.addAll(manual.all());
                Outcome outcome = manual.outcome().orElse(Outcome.MISSING);
                if (outcome == Outcome.MISSING) {
                    unverified.add(svc.id());
                } else {
                    outcomes.add(outcome);
                }
                if (outcome == Outcome.FAILED) {
                    failed.add(svc.id());
                }
            }
        }
        addCases(reasons, "failed MVR for ", failed);
        addCases(reasons, "no MVR for ", unverified);
        return outcomes.isEmpty() && unverified.isEmpty()
                ? Tally.NOT_APPLICABLE
                : Tally.of(outcomes, unverified.size());
    }

    private static boolean isAutomated(Declared svc) {
        return ((Svc) svc.item()).isAutomated();
    }

    private static void addShare(List<String> reasons, int count, int total, String what) {
        if (count > 0) {
            reasons.add(count + " of " + total + (total == 1 ? " test " : " tests ") + what);
        }
    }

    private static void addOpenLinks(List<String> reasons, List<LinkReview> open) {
        for (LinkReview.State state :
                open.isEmpty() ? List.<LinkReview.State>of() : List.of(LinkReview.State.values())) {
            List<String> holders = open.stream()
                    .filter(link -> link.state() == state)
                    .map(link -> link.holder().id())
                    .distinct()
                    .toList();
            if (!holders.isEmpty()) {
                reasons.add(state.spelling()
                        + (holders.size() == 1 ? " link from " : " links from ")
                        + (holders.size() <= MOST_HOLDERS ? String.join(" and ", holders) : holders.size() + " items"));
            }
        }
    }

    private static void addCases(List<String> reasons, String what, List<String> ids) {
        if (!ids.isEmpty()) {
            reasons.add(what + (ids.size() == 1 ? ids.get(0) : ids.size() + " SVCs"));
        }
    }
}
