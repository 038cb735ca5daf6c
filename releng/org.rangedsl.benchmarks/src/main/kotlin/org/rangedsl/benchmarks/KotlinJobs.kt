package org.rangedsl.benchmarks

import java.time.DayOfWeek
import java.util.Locale
import org.rangedsl.benchmarks.PatternsBenchmark.Add
import org.rangedsl.benchmarks.PatternsBenchmark.Circle
import org.rangedsl.benchmarks.PatternsBenchmark.Expr
import org.rangedsl.benchmarks.PatternsBenchmark.Line
import org.rangedsl.benchmarks.PatternsBenchmark.Mul
import org.rangedsl.benchmarks.PatternsBenchmark.Neg
import org.rangedsl.benchmarks.PatternsBenchmark.Num
import org.rangedsl.benchmarks.PatternsBenchmark.Point
import org.rangedsl.benchmarks.PatternsBenchmark.Rect
import org.rangedsl.benchmarks.SpansBenchmark.Callees
import org.rangedsl.benchmarks.report.Hours

/** The jobs as Kotlin's library and syntax suggest them. The callees that may not be inlined are Java's. */
internal class KotlinJobs : Kotlin {
    override fun arrayIndex(rows: Array<IntArray>): Int = rows.sumOf { it.last() - it[it.size - 3] }

    override fun listIndex(rows: List<List<Int>>): Int = rows.sumOf { it.last() - it[0] }

    override fun stringSlice(rows: Array<String>): Array<String> =
        Array(rows.size) { rows[it].run { substring(1 until lastIndex) } }

    override fun arraySlice(rows: Array<IntArray>): Array<IntArray> =
        Array(rows.size) { rows[it].run { sliceArray(1 until lastIndex) } }

    override fun loop(rows: Array<IntArray>): Int {
        var rises = 0
        for (row in rows) {
            for (i in 1 until row.size) rises += maxOf(0, row[i] - row[i - 1])
        }
        return rises
    }

    override fun parse(line: String): Int = line.split(',').sumOf { Callees.parse(it) }

    override fun paramsInLoop(number: Int, calls: Int): Int {
        var sum = 0
        repeat(calls) { sum += Callees.sumVarargs(number, it, -it) }
        return sum
    }

    override fun paramsAlone(number: Int): Int = Callees.sumVarargs(number, number + 1, number + 2)

    override fun variantsInLoop(number: Int, fraction: Double, word: String, calls: Int): Int {
        var weight = 0
        repeat(calls) { weight += Callees.weighVarargs(number + it, fraction, word) }
        return weight
    }

    override fun variantsAlone(number: Int, fraction: Double, word: String): Int =
        Callees.weighVarargs(number, fraction, word)

    override fun format(name: String, id: Int, price: Double): String =
        "%-10s %08X %.2f".format(Locale.ROOT, name, id, price)

    override fun concatenation(name: String, id: Int, count: Long): String = "$name #$id: $count"

    override fun accessLog(log: String): String {
        val hours = Hours()
        for (line in log.lineSequence().filter { it.isNotEmpty() }) {
            val fields = line.split(' ')
            hours.add(fields[3].substring(13, 15).toInt(), fields[6].startsWith("/api/"), fields[8].toInt() >= 400,
                fields[9].toLongOrNull() ?: 0)
        }
        return (0 until Hours.COUNT).joinToString("") {
            "%02d:00 %6d %6d %6.1f%% %,14d\n".format(Locale.ROOT, it, hours.requests(it), hours.calls(it),
                hours.percentFailed(it), hours.bytes(it))
        }
    }

    override fun simplify(e: Expr): Expr = when (e) {
        is Add -> add(Add(simplify(e.left()), simplify(e.right())))
        is Mul -> multiply(Mul(simplify(e.left()), simplify(e.right())))
        is Neg -> when (val operand = simplify(e.operand())) {
            is Num -> Num(-operand.value())
            is Neg -> operand.operand()
            else -> Neg(operand)
        }
        else -> e
    }

    private fun add(e: Add): Expr {
        val left = e.left()
        val right = e.right()
        return when {
            left is Num && right is Num -> Num(left.value() + right.value())
            left is Num && left.value() == 0 -> right
            right is Num && right.value() == 0 -> left
            else -> e
        }
    }

    private fun multiply(e: Mul): Expr {
        val left = e.left()
        val right = e.right()
        return when {
            left is Num && right is Num -> Num(left.value() * right.value())
            left is Num && left.value() == 0 -> left
            left is Num && left.value() == 1 -> right
            right is Num && right.value() == 0 -> right
            right is Num && right.value() == 1 -> left
            else -> e
        }
    }

    override fun classify(o: Any?): Int = when (o) {
        is Int -> when (o) {
            0 -> 17; 1 -> 4; 2 -> 29; 3 -> 8; 4 -> 11; 5 -> 2; 6 -> 23; 7 -> 5; 8 -> 13; 9 -> 19
            else -> if (o < 0) -1 else 2 * o
        }
        is String -> when (o) {
            "get" -> 41; "put" -> 37; "post" -> 53; "head" -> 43; "patch" -> 61
            "delete" -> 47; "trace" -> 67; "options" -> 59; "connect" -> 73; "query" -> 71
            else -> if (o.length > 8) -2 else o[0].code
        }
        is DayOfWeek -> when (o) {
            DayOfWeek.MONDAY -> 83; DayOfWeek.TUESDAY -> 79; DayOfWeek.WEDNESDAY -> 97; DayOfWeek.THURSDAY -> 89
            DayOfWeek.FRIDAY -> 103; DayOfWeek.SATURDAY -> 101; DayOfWeek.SUNDAY -> 107
        }
        is Point -> when {
            isOrigin(o) -> 110
            o.x() == 0 -> 120 + o.y()
            o.y() == 0 -> 130 + o.x()
            o.x() == o.y() -> 140
            else -> o.x() * o.y()
        }
        is Circle -> if (o.radius() <= 0) 150 else 3 * o.radius() * o.radius()
        is Rect -> if (o.width() == o.height()) 160 else o.width() * o.height()
        is Line -> if (isOrigin(o.from())) 170 else if (isOrigin(o.to())) 180 else 190
        is IntArray -> when (o.size) {
            0 -> 200
            1 -> o[0]
            else -> o.first() - o.last()
        }
        is Long -> o.toInt()
        is Double -> 210
        null -> 220
        else -> 230
    }

    private fun isOrigin(point: Point): Boolean = point.x() == 0 && point.y() == 0
}
