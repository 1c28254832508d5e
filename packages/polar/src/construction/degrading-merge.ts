import TinyQueue from "tinyqueue";

/** An output symbol of a symmetric channel with its mirror image: its probability given each input, `right >= wrong`. */
export interface Output {
  right: number;
  wrong: number;
}

interface Link extends Output {
  equivocation: number;
  previous?: Link;
  next?: Link;
  /** The offer to merge with `next` that still stands. */
  offer?: Offer;
}

interface Offer {
  link: Link;
  loss: number;
}

/** The symbol's share of H(X|Y). Capacity is its complement, but this keeps its precision on good channels. */
function equivocationOf(right: number, wrong: number): number {
  const ratio = wrong / right;
  return ratio > 0 ? (right + wrong) * Math.log1p(ratio) - wrong * Math.log(ratio) : 0;
}

/** Reduces a channel to `size` outputs. It keeps merging the two neighbours in likelihood ratio that cost least capacity. */
export function degradingMerge(outputs: Output[], size: number): Output[] {
  const links = outputs
    .filter(({ right }) => right > 0)
    .sort((a, b) => a.wrong / a.right - b.wrong / b.right)
    .map(
      ({ right, wrong }): Link => ({
        right,
        wrong,
        equivocation: equivocationOf(right, wrong),
        previous: undefined,
        next: undefined,
        offer: undefined,
      }),
    );
  const queue = new TinyQueue<Offer>([], (a, b) => a.loss - b.loss);
  const join = (link: Link | undefined, next: Link | undefined): void => {
    if (next) next.previous = link;
    if (!link) return;
    link.next = next;
    link.offer = next && {
      link,
      loss: equivocationOf(link.right + next.right, link.wrong + next.wrong) - link.equivocation - next.equivocation,
    };
    if (link.offer) queue.push(link.offer);
  };
  for (let i = 1; i < links.length; i++) join(links[i - 1], links[i]);

  for (let count = links.length; count > size; ) {
    const offer = queue.pop() as Offer;
    const { link } = offer;
    if (link.offer !== offer || !link.next) continue;
    const absorbed = link.next;
    absorbed.offer = undefined;
    link.right += absorbed.right;
    link.wrong += absorbed.wrong;
    link.equivocation = equivocationOf(link.right, link.wrong);
    join(link, absorbed.next);
    join(link.previous, link);
    count--;
  }
  const merged: Output[] = [];
  for (let link: Link | undefined = links[0]; link; link = link.next)
    merged.push({ right: link.right, wrong: link.wrong });
  return merged;
}
