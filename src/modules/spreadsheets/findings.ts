import { t } from "./messages"

const NAMED = 10

/** What is wrong with a file, which stops its import, and what its owner should know, which does not. */
export class Findings {
  private readonly faults = new Map<string, number>()
  private readonly notices = new Map<string, Set<string>>()

  /** Row 0 is the header. */
  fault(row: number, message: string): void {
    this.faults.set(message, row)
  }

  /** The subjects of one sentence are gathered behind it. */
  notice(sentence: string, subject?: string): void {
    const subjects = this.notices.get(sentence) ?? new Set()
    this.notices.set(
      sentence,
      subject === undefined ? subjects : subjects.add(subject.slice(0, 100).toWellFormed()),
    )
  }

  /** In the order of their rows. */
  allFaults = (): string[] =>
    [...this.faults].sort((a, b) => a[1] - b[1]).map(([message]) => message.toWellFormed())

  allNotices = (): string[] =>
    [...this.notices].map(([sentence, subjects]) => {
      if (!subjects.size) return sentence
      const values = { sentence, subjects: [...subjects].slice(0, NAMED).join("; ") }
      return subjects.size > NAMED
        ? t("notice.withMoreSubjects", { ...values, count: subjects.size - NAMED })
        : t("notice.withSubjects", values)
    })
}
