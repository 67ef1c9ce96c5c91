"use strict";
(() => {
    const byId = (id) => document.getElementById(id);
    const { stops, pieces, chosen } = JSON.parse(byId("data").textContent);
    const chart = document.querySelector("#chart svg");
    const slider = byId("slider");
    const ring = document.createElementNS("http://www.w3.org/2000/svg", "circle");
    // The pieces were escaped when the page was written.
    const joined = (numbers) => numbers.map((number) => pieces[number]).join("");

    function show(index) {
        const stop = stops[index];
        slider.value = index;
        slider.setAttribute("aria-valuetext", stop.name);
        byId("name").textContent = stop.name;
        byId("trade").textContent = stop.trade;
        byId("plan").innerHTML = joined(stop.table);
        byId("back").disabled = index === chosen;
        if (stop.map)
            byId("map").innerHTML = joined(stop.map);
        ring.style.display = stop.at && index !== chosen ? "" : "none";
        if (stop.at) {
            ring.setAttribute("cx", stop.at[0]);
            ring.setAttribute("cy", stop.at[1]);
        }
    }

    function showNearest(event) {
        const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM().inverse());
        const distances = stops.map((stop) => stop.at ? Math.hypot(stop.at[0] - at.x, stop.at[1] - at.y) : Infinity);
        show(distances.indexOf(Math.min(...distances)));
    }

    if (chart && stops.some((stop) => stop.at)) {
        Object.entries({ r: 8, fill: "none", stroke: "#1f2933", "stroke-width": 2.5 })
            .forEach(([name, value]) => ring.setAttribute(name, value));
        chart.append(ring);
        chart.parentElement.classList.add("live");
        chart.addEventListener("click", showNearest);
        chart.addEventListener("mousedown", (event) => event.preventDefault());
        chart.addEventListener("mousemove", (event) => event.buttons === 1 && showNearest(event));
    }
    const rows = document.querySelectorAll("#points tr");
    stops.forEach((stop, index) => {
        const row = rows[stop.point + 1];
        row?.classList.add("live");
        row?.addEventListener("click", () => {
            show(index);
            document.querySelector(".explorer").scrollIntoView();
        });
    });
    slider.max = stops.length - 1;
    slider.addEventListener("input", () => show(Number(slider.value)));
    byId("back").addEventListener("click", () => show(chosen));
    byId("controls").hidden = false;
    show(chosen);
})();
