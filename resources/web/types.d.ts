// The data that app/figures/web writes into a page. The player computes no rounding, and only selects from this data.

/** An index into `texts`. */
type TextId = number;
/** An index into `lists`. That list holds TextIds. */
type ListId = number;
/** An index into `lists`. That list holds a ListId for each row. */
type TableId = number;
/** A table whose first two rows are its caption and its heading. */
type WordsId = TableId;
/** An index into `lists`: the text of a viewBox, and then lists of SVG elements. */
type SceneId = number;
/** For τx, and for τy. */
type Pair<T> = [T, T];
type Box = [x: number, y: number, width: number, height: number];

/** `taken` says which lines are taken so far. With `chart`, a chart stands in place of the shapes. */
interface Scenes { picture: SceneId; legend: SceneId; taken: TextId; chart: boolean }

interface Drag {
    /** `values` holds a description of each position of the knob. */
    knobs: { name: string; count: number; start: number; wraps: boolean; values: ListId }[];
    /** `pitch` is the distance in scene pixels from one position of the knob to the next. */
    grips: { box: Box; knob: number; upright: boolean; pitch: number }[];
    /**
     * An index into `lists`. That list holds a SceneId for each combination of positions, the first knob varying
     * fastest.
     */
    pictures: number;
}

interface Step {
    phase: string;
    index: number;
    title: TextId;
    caption: TextId;
    /** Whether the caption is the lecturer's own, and so is not typeset as mathematics. */
    own: boolean;
    formula: ListId;
    /** The full sentences, and a table with a heading and a total that goes with them. */
    more: TextId;
    table: TableId;
    /** The index of the current line of pseudocode, or −1. */
    line: number;
    scenes: Scenes;
    /**
     * The transition from the previous step: an index into `lists`, or −1. That list holds triples, back to front. A
     * triple (0, 1 or 2, first index in the scene, count) is a run of elements that stay, appear or vanish. A triple
     * (3, TextId, TextId) is one element that moves, with its start and end markup.
     */
    motion: number;
    drag: Drag | null;
    chain: { text: TextId; link?: { box: Box; phase: string; index: number } }[];
    /** How much the step reveals: 0 the shapes, 1 the LP, 2 the thresholds, 3 the result. */
    shows: number;
    /** An index into `questions`, or −1. */
    question: number;
}

/** A choice that has no target (−1) has a label instead. */
interface Choice { target: number; label: TextId; right: boolean; ifLast: TextId; ifMoreWanted: TextId }
interface Question { prompt: TextId; scenes: Scenes; choices: Choice[] }

interface Outcome {
    tau: Pair<number>;
    linked: boolean;
    /** Indices into `steps`. */
    steps: number[];
    code: ListId;
    cost: string;
    /** The text that precedes the cost, and the text that follows it. */
    score: ListId;
    lines: ListId;
    /** A row for each target. */
    cards: TableId;
    plot: SceneId;
    /** The threshold along the cost plot, or −1 if it shows both. */
    plotAxis: number;
}

interface Method {
    name: string;
    title: string;
    uses: Pair<boolean>;
    /** Whether the method is meant for τx + τy = 1. */
    complementary: boolean;
    /**
     * The thresholds at which the outcome changes: `cuts` when one moves alone, and `linkedCuts` when the other
     * follows.
     */
    cuts: Pair<number[]>;
    linkedCuts: Pair<number[]>;
    /** Equally likely samples from the slide's distribution of random thresholds. */
    draws: Pair<number>[];
    /** The first is the best. */
    outcomes: Outcome[];
    saved: number;
    complete: boolean;
}

interface Target { name: string; line: boolean; box: Box }
interface Lesson {
    methods: Method[];
    method: string;
    targets: Target[];
    plotBox: Box;
    /** The shapes' numbers, to lay over a picture. */
    numbers: SceneId;
    shapes: WordsId;
    values: WordsId;
}

/** Where a student can put a line. `at` is a decimal or a fraction, with all its digits. */
interface Place { vertical: boolean; name: string; at: string; weight: number; pixel: number; stabs: number[] }
interface Task {
    /** Identifies the task in an answer, and in the browser's storage. */
    code: string;
    picture: SceneId;
    numbers: SceneId;
    plot: Box;
    /** Whether any line is allowed. If not, `places` holds the given lines. */
    anyLine: boolean;
    /** The vertical ones first, each direction in rising order. */
    places: Place[];
    /** The bounding boxes of the shapes. */
    boxes: Box[];
    shapes: WordsId;
    given: WordsId;
    /** The drawing as a .stab file, which `mark` reads too. */
    file: string;
}

interface Figure { picture: SceneId; takeaway: string; symbols: TableId; prose: string }
/** A page of a PDF or a photograph, in Base64, and what it says. */
interface Picture { png: string; text: string }
interface Slide {
    title: string;
    text: string;
    asks: boolean;
    task?: Task;
    /** A student gets one of them in place of the task. */
    variants?: Task[];
    lesson?: Lesson;
    figure?: Figure;
    image?: Picture;
}

interface Page {
    /** Whether this is a homework page, on which each slide is a task to hand in. */
    homework: boolean;
    slides: Slide[];
    /** The overlays of a frame count as one slide, under its printed number. A number that is 0 is not shown. */
    runs: { first: number; number: number }[];
    /** The sort order of the lesson's phases. Phases of equal rank are equivalent steps of different methods. */
    ranks: Record<string, number>;
    /** With %1 for the right answers, %2 for the questions and %3 for the skipped ones. */
    answerForm: string;
    quizScore: string;
    motionMilliseconds: number;
    texts: string[];
    lists: number[][];
    steps: Step[];
    questions: Question[];
}

/** Where the reader is on one slide. */
interface State {
    slide: Slide;
    method: Method | null;
    outcome: Outcome | null;
    /** The thresholds last chosen, or NaN. They survive a change of method, whose outcome may only approximate them. */
    tau: number[];
    phase: string;
    index: number;
    linked: boolean;
    trying: boolean;
    quiz: Quiz;
    /** Whether Predict may ask a question here. It is false once the reader has changed the outcome at this step. */
    asking: boolean;
    /** The places that the step's knobs have been moved to. */
    knobs: number[];
}

/** `firstName` is the name as it was first typed, which picks the variants. */
interface Student { id: string; name: string; firstName: string }

declare class DecompressionStream extends TransformStream<Uint8Array, Uint8Array> {
    constructor(format: "deflate");
}
